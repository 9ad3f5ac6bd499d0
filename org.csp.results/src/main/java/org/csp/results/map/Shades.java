package org.csp.results.map;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.results.CellSummary;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.report.Colour;
import org.csp.results.report.Paint;
import org.csp.results.report.Painting;
import org.csp.solver.Grid;
import org.csp.solver.Measure;
import org.csp.solver.Problem;

/** For each layer, one byte per cell: the index of its colour in {@link Painting#PALETTE}. */
public final class Shades {
    private final byte[][] layers;
    private final boolean[][] used = new boolean[Layer.values().length][Painting.PALETTE.size()];
    private List<Integer> members = List.of();
    private Measure measure = Measure.STEPS;
    private double mostNeeded;
    private String mostInWords = "";

    /** The bare floor, the same in every layer. */
    Shades(Floor floor) {
        layers = Stream.of(Layer.values()).map(layer -> floor.cells()).toArray(byte[][]::new);
        noteUses();
    }

    /**
     * Where other pictures say only that a cell has no start state, this says why. While the colours go round, a service
     * area takes its own from its dock's number, and so keeps it as the dock is moved.
     */
    Shades(Floor floor, Outcome outcome, int member, List<Dock> docksByCell) {
        layers = Stream.of(Layer.values()).map(layer -> floor.cells()).toArray(byte[][]::new);
        Problem problem = outcome.problem();
        members = member == CellSummary.WHOLE_FLEET
                ? IntStream.range(0, problem.fleet().size()).boxed().toList()
                : List.of(member);
        if (docksByCell.stream().allMatch(dock -> dock.number() <= Colour.AREAS.size())) {
            CellSummary cells = CellSummary.of(outcome, member);
            fill(
                    problem,
                    cells,
                    (x, y) -> Painting.FIRST_AREA
                            + docksByCell.get(cells.station(x, y)).number()
                            - 1);
        } else {
            Painting painting = new Painting(outcome, member);
            fill(problem, painting.cells(), painting::colour);
        }
        mostInWords = outcome.wording().amount(measure, BigDecimal.valueOf(mostNeeded));
        noteUses();
    }

    /** Row by row, from the bottom. */
    public byte[] in(Layer layer) {
        return layers[layer.ordinal()];
    }

    public boolean uses(Layer layer, int from, int count) {
        return IntStream.range(from, from + count).anyMatch(shade -> used[layer.ordinal()][shade]);
    }

    /** The robots that are shown. */
    public List<Integer> members() {
        return members;
    }

    public Measure measure() {
        return measure;
    }

    /** The need that the last of the heats stands for, in words. */
    public String mostNeeded() {
        return mostInWords;
    }

    private void fill(Problem problem, CellSummary cells, IntBinaryOperator area) {
        measure = cells.measure();
        Grid grid = problem.grid();
        Grid[] floors = members.stream().map(problem::floor).toArray(Grid[]::new);
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                mostNeeded = cells.hasMissed(x, y) ? mostNeeded : Math.max(mostNeeded, cells.need(x, y));
            }
        }
        double heat = mostNeeded == 0 ? 0 : (Colour.HEATS.size() - 1) / mostNeeded;
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                if (grid.isFree(x, y)) {
                    int cell = y * grid.width() + x;
                    byte plain = (byte) plain(floors, cells, x, y).ordinal();
                    boolean served = cells.station(x, y) != CellSummary.NONE && !cells.hasMissed(x, y);
                    in(Layer.LEFT_OUT)[cell] = plain;
                    in(Layer.AREAS)[cell] = served ? (byte) area.applyAsInt(x, y) : plain;
                    in(Layer.NEED)[cell] = served ? (byte) (Painting.FIRST_HEAT + heat * cells.need(x, y)) : plain;
                }
            }
        }
    }

    private static Paint plain(Grid[] floors, CellSummary cells, int x, int y) {
        boolean fits = false;
        for (Grid floor : floors) {
            fits |= floor.isFree(x, y);
        }
        if (!fits) {
            return Paint.TOO_NARROW;
        }
        if (cells.hasMissed(x, y)) {
            return Paint.MISSED;
        }
        if (!cells.hasLeftOut(x, y)) {
            return Paint.FREE;
        }
        return cells.hasStart(x, y) ? Paint.PARTLY_LEFT_OUT : Paint.LEFT_OUT;
    }

    private void noteUses() {
        for (int layer = 0; layer < layers.length; layer++) {
            for (byte shade : layers[layer]) {
                used[layer][shade] = true;
            }
        }
    }
}
