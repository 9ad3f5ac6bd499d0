package org.csp.solver.internal.center;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.Cell;
import org.csp.solver.Problem;
import org.csp.solver.State;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.testing.BruteForce;
import org.csp.solver.testing.OpenFloors;

/** The bound from a few witnesses, against every choice of sites. */
class TrialTest {
    @Property(seed = "52", tries = 100)
    void aLimitIsRefutedOnlyIfNoStationsServeTheWitnesses(@ForAll long seed, @ForAll boolean exactAtTheLimit) {
        Random random = new Random(seed);
        Problem problem = OpenFloors.random(random, 11, 9);
        Lattice lattice = new Lattice(problem, Deadline.never());
        Assume.that(lattice.startCount() > 20);
        BruteForce truth = new BruteForce(problem);
        int[] starts = lattice.starts().toArray();
        int[] chosen = random.ints(8, 0, starts.length).map(i -> starts[i]).toArray();
        List<State> states = Arrays.stream(chosen).mapToObj(lattice::describe).toList();
        // A limit that is some site's distance, or a hair less, is where rounding matters.
        List<BigDecimal> sample = truth.distances(states.get(0), truth.sites());
        BigDecimal unit = lattice.gauge().unit(0);
        long limit = sample.get(sample.size() / 8 + random.nextInt(sample.size() / 3))
                        .divide(unit)
                        .longValueExact()
                - random.nextInt(2);
        Service service = new Service(problem, truth, states, unit.multiply(BigDecimal.valueOf(limit)));
        Assume.that(limit >= 0 && service.suffices(truth.sites()));

        Witnesses witnesses = Witnesses.of(lattice);
        witnesses.add(
                Arrays.stream(chosen)
                        .mapToObj(state -> new Witnesses.Miss(state, exactAtTheLimit ? limit : limit / 3))
                        .toList(),
                limit + random.nextInt(2) * limit);
        Trial trial = witnesses.trial(lattice.stationsToSpare(), limit, new int[0]);
        while (!trial.refuted() && trial.stations().isEmpty()) {
            trial.advance(1_000_000, 0.5);
        }

        if (trial.refuted()) {
            assertThat(service.isPossible(lattice.stationsToSpare())).isFalse();
        } else {
            List<Cell> stations = lattice.describeCells(trial.stations().orElseThrow());
            assertThat(stations).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(lattice.stationsToSpare());
            assertThat(!exactAtTheLimit || service.suffices(stations)).isTrue();
        }
    }

    /** Which sites serve some states within a limit, by the definition. */
    private record Service(Problem problem, BruteForce truth, List<State> states, BigDecimal limit) {
        boolean suffices(List<Cell> added) {
            return isMetBy(withExisting(added.stream()).map(this::served).toList());
        }

        boolean isPossible(int stations) {
            List<Integer> built = new ArrayList<>(
                    withExisting(Stream.empty()).map(this::served).toList());
            return completes(built, truth.sites().stream().map(this::served).toList(), stations);
        }

        private boolean completes(List<Integer> built, List<Integer> sites, int more) {
            boolean met = isMetBy(built);
            for (int i = 0; !met && more > 0 && i < sites.size(); i++) {
                if (sites.indexOf(sites.get(i)) == i) {
                    built.add(sites.get(i));
                    met = completes(built, sites.subList(i + 1, sites.size()), more - 1);
                    built.remove(built.size() - 1);
                }
            }
            return met;
        }

        private boolean isMetBy(List<Integer> stations) {
            return IntStream.range(0, states.size())
                    .allMatch(row -> stations.stream()
                                    .filter(served -> (served >> row & 1) != 0)
                                    .count()
                            >= problem.terms().redundancy());
        }

        /** A bit for each state. */
        private int served(Cell site) {
            return IntStream.range(0, states.size())
                    .filter(row -> truth.distances(states.get(row), List.of(site)).stream()
                            .anyMatch(distance -> distance.compareTo(limit) <= 0))
                    .map(row -> 1 << row)
                    .sum();
        }

        private Stream<Cell> withExisting(Stream<Cell> added) {
            return Stream.concat(problem.terms().existing().stream(), added);
        }
    }
}
