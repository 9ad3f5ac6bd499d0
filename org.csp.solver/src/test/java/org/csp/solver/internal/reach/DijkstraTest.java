package org.csp.solver.internal.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.Grid;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Move;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.testing.OpenFloors;
import org.csp.solver.testing.Samples;
import org.junit.jupiter.api.Test;

/** The search leaves out moves on open floor, so it is compared with one that tries every move until nothing changes. */
class DijkstraTest {
    @Property(seed = "51", tries = 300)
    void everyDistanceIsExactAsSeedsAreAdded(@ForAll long seed, @ForAll boolean forward) {
        Random random = new Random(seed);
        assertExact(OpenFloors.random(random, 16, 13), random, forward);
    }

    @Test
    void aRobotMayHaveMoreMovesThanAWordHasBits() {
        int[] offsets = IntStream.range(0, 81)
                .filter(cell -> cell != 40)
                .flatMap(cell -> IntStream.of(cell % 9 - 4, cell / 9 - 4))
                .toArray();
        Grid grid = Samples.scattered(new Random(1), 30, 20, 0.5);
        Problem jumper = new Problem(grid, Samples.stepper(offsets), new Objective.FewestSteps(1));

        assertExact(jumper, new Random(2), true);
        assertExact(jumper, new Random(3), false);
    }

    private static void assertExact(Problem problem, Random random, boolean forward) {
        Lattice lattice = new Lattice(problem, Deadline.never());
        int[] states =
                IntStream.range(0, lattice.stateRange()).filter(lattice::fits).toArray();
        long limit =
                random.nextBoolean() ? Range.UNLIMITED : 4 * lattice.gauge().weights(0)[0];
        Dijkstra search = new Dijkstra(lattice);
        long[] truth = new long[lattice.stateRange()];
        Arrays.fill(truth, Distances.NEVER);

        for (int round = 0; round < 3; round++) {
            for (int seed : random.ints(2, 0, states.length).toArray()) {
                search.seed(states[seed], 0, limit);
                truth[states[seed]] = 0;
            }
            search.spread(forward ? lattice.forward() : lattice.backward(), 0, limit, null);
            relaxAll(lattice, states, truth, limit, forward);

            assertThat(IntStream.range(0, truth.length).mapToLong(search::of).toArray())
                    .isEqualTo(truth);
        }
    }

    private static void relaxAll(Lattice lattice, int[] states, long[] distances, long limit, boolean forward) {
        for (long[] former = null; !Arrays.equals(former, distances); ) {
            former = distances.clone();
            for (int state : states) {
                for (Move move : lattice.leaving(state)) {
                    int from = forward ? state : move.after(state);
                    int to = forward ? move.after(state) : state;
                    long weight = lattice.gauge().weights(0)[move.primitive()];
                    if (move.canLeave(lattice.cellOf(state)) && distances[from] <= limit - weight) {
                        distances[to] = Math.min(distances[to], distances[from] + weight);
                    }
                }
            }
        }
    }
}
