package org.csp.dsl.ui.map;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.formats.maps.Site;
import org.csp.results.CellSummary;
import org.csp.results.Outcome;
import org.csp.results.report.Colour;
import org.csp.results.report.Paint;
import org.csp.results.report.Painting;
import org.csp.solver.Measure;
import org.csp.solver.Problem;

/** For each layer, one byte per cell: the index of its colour in {@link Painting#PALETTE}. */
public final class Shades {
    private final Map<Layer, byte[]> layers = new EnumMap<>(Layer.class);
    private final Map<Layer, BitSet> used = new EnumMap<>(Layer.class);
    private List<Integer> members = List.of();
    private Measure measure = Measure.STEPS;
    private Function<BigDecimal, String> inWords = BigDecimal::toPlainString;
    private double mostNeeded;

    /** The bare site, the same in every layer. */
    Shades(Site site) {
        int width = site.grid().width();
        byte[] bare = new byte[width * site.grid().height()];
        for (int cell = 0; cell < bare.length; cell++) {
            bare[cell] =
                    (byte) Paint.of(site.ground(cell % width, cell / width)).ordinal();
        }
        Stream.of(Layer.values()).forEach(layer -> put(layer, bare));
    }

    /** Where other pictures say only that a cell has no start state, this says why. */
    Shades(Outcome outcome, int member) {
        this(outcome.site());
        Problem problem = outcome.problem();
        members = member == CellSummary.WHOLE_FLEET
                ? IntStream.range(0, problem.fleet().size()).boxed().toList()
                : List.of(member);
        Painting painting = new Painting(outcome, member);
        CellSummary cells = painting.cells();
        int width = problem.grid().width();
        int count = width * problem.grid().height();
        measure = cells.measure();
        inWords = amount -> outcome.wording().amount(measure, amount);
        BitSet fits = new BitSet();
        members.stream()
                .map(problem::floor)
                .forEach(floor -> IntStream.range(0, count)
                        .filter(cell -> floor.isFree(cell % width, cell / width))
                        .forEach(fits::set));
        mostNeeded = IntStream.range(0, count)
                .filter(cell -> !cells.hasMissed(cell % width, cell / width))
                .mapToDouble(cell -> cells.need(cell % width, cell / width))
                .reduce(0, Math::max);
        for (Layer layer : Layer.values()) {
            byte[] shades = in(layer).clone();
            for (int cell = 0; cell < count; cell++) {
                if (shades[cell] == Paint.FREE.ordinal()) {
                    shades[cell] = (byte)
                            (fits.get(cell)
                                    ? shade(layer, painting, cell % width, cell / width)
                                    : Paint.TOO_NARROW.ordinal());
                }
            }
            put(layer, shades);
        }
    }

    /** Row by row, from the bottom. */
    byte[] in(Layer layer) {
        return Objects.requireNonNull(layers.get(layer));
    }

    boolean uses(Layer layer, int from, int count) {
        return !Objects.requireNonNull(used.get(layer)).get(from, from + count).isEmpty();
    }

    /** The robots that are shown. */
    List<Integer> members() {
        return members;
    }

    Measure measure() {
        return measure;
    }

    /** The need that the last of the heats stands for, in words. */
    String mostNeeded() {
        return inWords.apply(BigDecimal.valueOf(mostNeeded));
    }

    private int shade(Layer layer, Painting painting, int x, int y) {
        CellSummary cells = painting.cells();
        if (cells.hasMissed(x, y)) {
            return Paint.MISSED.ordinal();
        }
        if (layer == Layer.LEFT_OUT || cells.station(x, y) == CellSummary.NONE) {
            Paint leftOut = cells.hasStart(x, y) ? Paint.PARTLY_LEFT_OUT : Paint.LEFT_OUT;
            return (cells.hasLeftOut(x, y) ? leftOut : Paint.FREE).ordinal();
        }
        return layer == Layer.AREAS
                ? painting.colour(x, y)
                : Painting.FIRST_HEAT
                        + (mostNeeded == 0 ? 0 : (int) ((Colour.HEATS.size() - 1) * cells.need(x, y) / mostNeeded));
    }

    private void put(Layer layer, byte[] shades) {
        BitSet present = new BitSet();
        for (byte shade : shades) {
            present.set(shade);
        }
        layers.put(layer, shades);
        used.put(layer, present);
    }
}
