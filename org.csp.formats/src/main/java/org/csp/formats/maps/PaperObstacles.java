package org.csp.formats.maps;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csp.formats.io.FileException;
import org.csp.formats.io.InputFiles;
import org.csp.formats.io.Words;
import org.csp.solver.Cell;
import org.csp.solver.Grid;

/** Reads the obstacle files of Kundu and Saha's program: one "x y" per line. They do not give the map's size. */
public final class PaperObstacles {
    private static final Pattern CELL = Pattern.compile("(-?\\d{1,9})[\\s,;]+(-?\\d{1,9})");

    private PaperObstacles() {}

    /** Whether a text begins as such a file does. */
    public static boolean recognises(String text) {
        return CELL.matcher(text.stripLeading()).lookingAt();
    }

    /** A grid with the file's cells blocked as well. */
    public static Grid addTo(Grid floor, Path file) throws FileException {
        Grid.Builder grid = floor.toBuilder();
        int number = 0;
        for (Iterator<String> lines = InputFiles.text(file).lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            number++;
            Matcher pair = CELL.matcher(line);
            if (pair.matches()) {
                Cell cell = new Cell(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2)));
                if (!floor.contains(cell.x(), cell.y())) {
                    throw new FileException(
                            file,
                            number,
                            cell + " is off a map of " + floor.width() + " by " + floor.height()
                                    + " cells; correct the size, which counts cells and is not the largest x and y");
                }
                grid.block(cell.x(), cell.y());
            } else if (!line.isEmpty()) {
                throw new FileException(
                        file, number, "found " + Words.quote(line) + "; write one cell per line, as '3 4'");
            }
        }
        return grid.build();
    }
}
