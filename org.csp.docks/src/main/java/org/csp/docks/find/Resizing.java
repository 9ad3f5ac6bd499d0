package org.csp.docks.find;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.csp.docks.DockSpec;
import org.csp.docks.Rule;
import org.csp.docks.Shortage;
import org.csp.docks.Shortage.Change;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;

/** Finds the rule that keeps every dock off some floor, and by bisection, sizes with which one fits there. */
public final class Resizing {
    /** Sizes are tried in whole twentieths of a metre. */
    private static final double STEPS_IN_A_METRE = 20;

    /** For each size that is tried. More would make a failure on a large map slow. */
    private static final int MOST_FACES = 3_000;

    /** In metres: how much longer an approach is tried. */
    private static final double LONGER = 2;

    private final Finder finder;
    private final DockSpec spec;
    private final Predicate<Cell> floor;
    private final List<Stand> built;
    private final List<Stand> faces;

    private record Attempt(Stand face, Optional<Rule> broken) {}

    /** The floor is a set of cells, on one of which the staging pose must lie. */
    public Resizing(Finder finder, Predicate<Cell> floor, List<Pose> built) {
        this.finder = finder;
        this.floor = floor;
        this.built = built.stream().map(finder::stand).toList();
        spec = finder.template.spec;
        faces = finder.facesOnto(floor, 1);
    }

    /** Empty if a dock fits as it is. */
    public Optional<Shortage> shortage() {
        List<Attempt> attempts = faces.parallelStream()
                .filter(face -> !finder.servesOtherFloor(face, floor))
                .map(face -> new Attempt(face, finder.broken(face, built)))
                .toList();
        if (attempts.stream().anyMatch(attempt -> attempt.broken.isEmpty())) {
            return Optional.empty();
        }
        Optional<Attempt> furthest =
                attempts.stream().max(Comparator.comparing(attempt -> attempt.broken.orElseThrow()));
        Rule rule = furthest.flatMap(Attempt::broken).orElse(Rule.WALL);
        return Optional.of(new Shortage(
                rule,
                furthest.map(attempt -> finder.pose(attempt.face.moved(-finder.template.back, 0))),
                changes(rule)));
    }

    /** One size at a time, or failing that, all together. */
    private List<Change> changes(Rule rule) {
        // A narrower charger would stand against a speck.
        double narrowest = Math.min(spec.width(), Math.max(spec.width() / 4, 3 * finder.pixels.grain()));
        List<Change> changes = new ArrayList<>();
        nearest(spec.width(), narrowest, spec::withWidth).ifPresent(changes::add);
        if (rule != Rule.WALL) {
            nearest(spec.depth(), 0, spec::withDepth).ifPresent(changes::add);
            nearest(spec.approach(), 0, spec::withApproach)
                    .or(this::longerApproach)
                    .ifPresent(changes::add);
            nearest(spec.passage(), 0, spec::withPassage).ifPresent(changes::add);
        }
        if (changes.isEmpty()) {
            nearest(
                            1,
                            0,
                            share -> spec.withWidth(Math.max(rounded(narrowest), rounded(share * spec.width())))
                                    .withDepth(rounded(share * spec.depth()))
                                    .withApproach(rounded(share * spec.approach()))
                                    .withPassage(rounded(share * spec.passage())))
                    .ifPresent(changes::add);
        }
        return List.copyOf(changes);
    }

    /** On coarse cells, or for a robot that turns widely, the staging pose can be too near the wall. */
    private Optional<Change> longerApproach() {
        return IntStream.rangeClosed(1, 8)
                .mapToDouble(eighths -> rounded(spec.approach() + LONGER * eighths / 8))
                .filter(approach -> approach <= DockSpec.LARGEST)
                .mapToObj(approach -> tried(spec.withApproach(approach)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** A size can also be too small, as an approach that ends where no robot can be, so the search comes down from above. */
    private Optional<Change> nearest(double declared, double least, DoubleFunction<DockSpec> resized) {
        IntFunction<Optional<Change>> trial = steps -> tried(resized.apply(steps / STEPS_IN_A_METRE));
        int lowest = (int) Math.ceil(least * STEPS_IN_A_METRE - 1e-9);
        int fails = (int) Math.ceil(declared * STEPS_IN_A_METRE - 1e-9);
        int works = fails;
        Optional<Change> best = Optional.empty();
        for (int drop = Math.max(1, (fails - lowest + 3) / 4); best.isEmpty() && works > lowest; ) {
            fails = works;
            works = Math.max(lowest, works - drop);
            best = trial.apply(works);
        }
        while (best.isPresent() && fails - works > 1) {
            int middle = (works + fails) / 2;
            Optional<Change> found = trial.apply(middle);
            if (found.isPresent()) {
                works = middle;
                best = found;
            } else {
                fails = middle;
            }
        }
        return best;
    }

    private Optional<Change> tried(DockSpec other) {
        Finder trial = finder.with(other);
        return trial.facesOnto(floor, faces.size() / MOST_FACES | 1).parallelStream()
                .map(face -> trial.usable(face, floor, built))
                .flatMap(Optional::stream)
                .findFirst()
                .map(fit -> new Change(other, trial.pose(fit.stand())));
    }

    private static double rounded(double metres) {
        return Math.round(metres * STEPS_IN_A_METRE) / STEPS_IN_A_METRE;
    }
}
