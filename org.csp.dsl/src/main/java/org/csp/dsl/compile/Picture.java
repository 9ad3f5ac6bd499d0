package org.csp.dsl.compile;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.csp.formats.io.Words;
import org.csp.solver.Grid;
import org.csp.solver.Limits;

/** Reads a workspace's drawing. Indentation and blank lines do not count. */
public final class Picture {
    private static final Pattern ROW = Pattern.compile("[^\\s\"\u00A0]([^\r\n\"]*[^\\s\"\u00A0])?");

    /** A fault at a place in the drawing's literal. */
    public static final class Fault extends Exception {
        private static final long serialVersionUID = 1L;

        private final int offset;
        private final int length;

        Fault(int offset, int length, String message) {
            super(message);
            this.offset = offset;
            this.length = length;
        }

        public int offset() {
            return offset;
        }

        public int length() {
            return length;
        }
    }

    private Picture() {}

    /** The literal includes its quotes. */
    public static Grid read(String literal) throws Fault {
        List<MatchResult> rows = ROW.matcher(literal).results().toList();
        if (rows.isEmpty()) {
            throw new Fault(0, 3, "the drawing is empty; draw rows of '.' for free cells and '#' for blocked ones");
        }
        int width = rows.get(0).end() - rows.get(0).start();
        if (Math.max(width, rows.size()) > Limits.MAX_SIDE) {
            throw new Fault(
                    0,
                    3,
                    "the drawing is " + width + " by " + rows.size() + " cells, but a side is at most "
                            + Words.number(Limits.MAX_SIDE) + "; crop it");
        }
        Grid.Builder grid = Grid.builder(width, rows.size());
        for (int i = 0; i < rows.size(); i++) {
            readRow(literal, rows.get(i), width, rows.size() - 1 - i, grid);
        }
        return grid.build();
    }

    private static void readRow(String literal, MatchResult row, int width, int y, Grid.Builder grid) throws Fault {
        int length = row.end() - row.start();
        for (int x = 0; x < length; x++) {
            char symbol = literal.charAt(row.start() + x);
            if (symbol != '.' && symbol != '#' && symbol != '@') {
                throw new Fault(
                        row.start() + x,
                        1,
                        "the drawing holds " + Words.quote(String.valueOf(symbol))
                                + "; use '.' for a free cell and '#' for a blocked one, with no spaces between");
            }
            if (symbol != '.' && x < width) {
                grid.block(x, y);
            }
        }
        if (length != width) {
            throw new Fault(
                    row.start(),
                    length,
                    "this row has " + Words.count(length, "cell") + ", but the first has " + width
                            + "; make all rows equally long");
        }
    }
}
