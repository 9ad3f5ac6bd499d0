package org.csp.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.csp.formats.io.Words;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Primitive;
import org.csp.solver.Zone;

/** Small pictures in text, with y running up. */
final class Sketches {
    private static final int WIDEST = 64;
    private static final int TALLEST = 24;

    private Sketches() {}

    /** A large grid is shrunk: a character then stands for a square of cells, and '+' for one that is partly blocked. */
    static List<String> of(Grid grid, Zone marked) {
        int scale = Math.max((grid.width() - 1) / WIDEST, (grid.height() - 1) / TALLEST) + 1;
        List<String> lines = new ArrayList<>();
        for (int y = (grid.height() - 1) / scale * scale; y >= 0; y -= scale) {
            StringBuilder row = new StringBuilder();
            for (int x = 0; x < grid.width(); x += scale) {
                row.append(symbol(grid, marked, x, y, scale));
            }
            lines.add(row.toString());
        }
        if (scale > 1) {
            lines.add("a character is " + scale + " by " + scale + " cells; + is partly blocked");
        }
        return lines;
    }

    static List<String> of(Primitive primitive) {
        Set<Cell> swept = Set.copyOf(primitive.swept());
        var across = swept.stream().mapToInt(Cell::x).summaryStatistics();
        var up = swept.stream().mapToInt(Cell::y).summaryStatistics();
        if (across.getMax() - across.getMin() > WIDEST / 2 || up.getMax() - up.getMin() > TALLEST) {
            return List.of("sweeps " + Words.count(swept.size(), "cell"));
        }
        List<String> lines = new ArrayList<>();
        for (int y = up.getMax() + 1; y >= up.getMin() - 1; y--) {
            StringJoiner row = new StringJoiner(" ");
            for (int x = across.getMin() - 1; x <= across.getMax() + 1; x++) {
                Cell cell = new Cell(x, y);
                String other = swept.contains(cell) ? "o" : ".";
                row.add(cell.equals(Cell.ORIGIN) ? "S" : cell.equals(primitive.offset()) ? "E" : other);
            }
            lines.add(row.toString());
        }
        lines.add(primitive.offset().equals(Cell.ORIGIN) ? "S start and end, o swept" : "S start, E end, o swept");
        return lines;
    }

    private static char symbol(Grid grid, Zone marked, int left, int bottom, int scale) {
        boolean free = false;
        boolean blocked = false;
        for (int i = 0; i < scale * scale && !(free && blocked && marked.isEmpty()); i++) {
            int x = left + i % scale;
            int y = bottom + i / scale;
            if (marked.contains(x, y) && grid.isFree(x, y)) {
                return 'o';
            }
            free |= grid.isFree(x, y);
            blocked |= grid.isBlocked(x, y);
        }
        if (free && blocked) {
            return '+';
        }
        return free ? '.' : '#';
    }
}
