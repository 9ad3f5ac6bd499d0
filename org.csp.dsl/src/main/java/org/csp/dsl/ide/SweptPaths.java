package org.csp.dsl.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.csp.solver.Cell;

/** Completes a primitive's swept cells. */
final class SweptPaths {
    private SweptPaths() {}

    /** The cells to add, so that both ends are swept and every swept cell is joined to the start. */
    static List<Cell> missing(List<Cell> written, Cell end) {
        List<Cell> wanted = new ArrayList<>(written);
        wanted.add(end);
        wanted.sort(Comparator.comparingLong(cell -> distance(Cell.ORIGIN, cell)));
        Set<Cell> waiting = new HashSet<>(wanted);
        Set<Cell> joined = new LinkedHashSet<>();
        join(List.of(Cell.ORIGIN), joined, written.isEmpty() ? new HashSet<>() : waiting);
        for (Cell cell : wanted) {
            if (!joined.contains(cell)) {
                Cell nearest = Collections.min(joined, Comparator.comparingLong(other -> distance(other, cell)));
                join(line(nearest, cell), joined, waiting);
            }
        }
        written.forEach(joined::remove);
        return List.copyOf(joined);
    }

    private static void join(List<Cell> cells, Set<Cell> joined, Set<Cell> waiting) {
        Deque<Cell> pending = new ArrayDeque<>(cells);
        while (!pending.isEmpty()) {
            Cell cell = pending.remove();
            joined.add(cell);
            for (int i = 0; i < 9; i++) {
                Cell neighbour = cell.plus(new Cell(i % 3 - 1, i / 3 - 1));
                if (waiting.remove(neighbour)) {
                    pending.add(neighbour);
                }
            }
        }
    }

    /** Every cell that the segment between two centres touches, so that the move cuts no corner. */
    private static List<Cell> line(Cell from, Cell to) {
        long across = Math.abs(to.x() - from.x());
        long up = Math.abs(to.y() - from.y());
        Cell sideways = new Cell(Integer.signum(to.x() - from.x()), 0);
        Cell upward = new Cell(0, Integer.signum(to.y() - from.y()));
        List<Cell> cells = new ArrayList<>();
        for (Cell at = from; !at.equals(to); cells.add(at)) {
            long lead = (1 + 2L * Math.abs(at.x() - from.x())) * up - (1 + 2L * Math.abs(at.y() - from.y())) * across;
            if (lead == 0) {
                cells.add(at.plus(sideways));
                cells.add(at.plus(upward));
            }
            at = at.plus(lead <= 0 ? sideways : Cell.ORIGIN).plus(lead >= 0 ? upward : Cell.ORIGIN);
        }
        return cells;
    }

    private static long distance(Cell from, Cell to) {
        long x = (long) to.x() - from.x();
        long y = (long) to.y() - from.y();
        return x * x + y * y;
    }
}
