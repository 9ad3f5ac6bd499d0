package org.csp.dsl.portrait;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.results.report.Colour;
import org.csp.results.report.Painting.Window;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Primitive;
import org.csp.solver.State;

/** Draws where a robot gets in a few steps on an empty floor, found by breadth-first search. */
final class Reachable {
    /** For the first step, the second and the third. */
    static final List<Colour> STEPS =
            List.of(new Colour(0x1f7a4d, 0x8fe3a8), new Colour(0x62b57f, 0x4d9e6e), new Colour(0xb5dfb8, 0x35634a));

    /** No further step is taken that would show more states. */
    private static final int MOST_STATES = 400;

    /** In pixels, as the next. */
    private static final double SIDE = 150;

    private static final double LARGEST_CELL = 16;

    /** So many straight pieces do for a curve this small. */
    private static final int PIECES = 4;

    private final Portrait portrait;
    private final Map<Configuration, List<Primitive>> from;

    private record Step(Cell from, Primitive primitive) {
        State end() {
            return new State(from.plus(primitive.offset()), primitive.post());
        }
    }

    Reachable(Portrait portrait) {
        this.portrait = portrait;
        from = portrait.robot().primitives().stream().collect(Collectors.groupingBy(Primitive::pre));
    }

    List<Primitive> primitives(Configuration pre) {
        return from.getOrDefault(pre, List.of());
    }

    Panel panel(Configuration start) {
        List<List<Step>> levels = search(start);
        List<Step> all = levels.stream().flatMap(List::stream).toList();
        Window window = Squares.around(
                Stream.concat(Stream.of(Pose.ORIGIN), all.stream().flatMap(this::curve)));
        double scale = Math.min(LARGEST_CELL, SIDE / Math.max(window.width(), window.height()));
        Squares paper = new Squares(window, scale < 4 ? scale : Math.floor(scale));
        boolean curved = !portrait.kinematics().curves().isEmpty();
        for (int level = levels.size() - 1; level >= 0; level--) {
            Colour colour = STEPS.get(level);
            List<Step> steps = levels.get(level);
            paper.fill(steps.stream().map(step -> step.end().cell()).distinct().toList(), colour);
            if (curved) {
                steps.forEach(step -> paper.curve(curve(step).toList(), colour, 0.8));
            }
        }
        paper.rule();
        Optional<Double> heading = portrait.kinematics().heading(start);
        Moves.start(paper.marks, paper.onPage(new Pose(0, 0, heading.orElse(0.0))), heading.isPresent());
        return paper.panel(
                "within " + Words.count(levels.size(), "step"),
                false,
                List.of(Words.count(all.size(), "other state")),
                Optional.empty());
    }

    /** For each number of steps, the last step to each state that takes so many. */
    private List<List<Step>> search(Configuration start) {
        List<State> front = List.of(new State(Cell.ORIGIN, start));
        Set<State> seen = new HashSet<>(front);
        List<List<Step>> levels = new ArrayList<>();
        while (levels.size() < STEPS.size()) {
            List<Step> steps = front.stream()
                    .flatMap(state ->
                            primitives(state.configuration()).stream().map(move -> new Step(state.cell(), move)))
                    .filter(step -> seen.add(step.end()))
                    .limit(levels.isEmpty() ? Long.MAX_VALUE : MOST_STATES)
                    .toList();
            if (!levels.isEmpty() && seen.size() > MOST_STATES) {
                break;
            }
            levels.add(steps);
            front = steps.stream().map(Step::end).toList();
        }
        return levels;
    }

    private Stream<Pose> curve(Step step) {
        List<Pose> poses = portrait.curve(step.primitive);
        return IntStream.rangeClosed(0, PIECES)
                .map(piece -> piece * (poses.size() - 1) / PIECES)
                .distinct()
                .mapToObj(index -> Squares.centre(step.from).then(poses.get(index)));
    }
}
