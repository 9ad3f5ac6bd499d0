package org.csp.solver.internal.budget;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.Deadline;

/** The two halves of the search, each alone, against brute force on random catchments. */
class BudgetTest {
    private static final Deadline NEVER = Deadline.never();
    private static final int SITES = 14;

    private static final Nearness ON_A_LINE = new Nearness() {
        @Override
        public int near(int site, SplittableRandom random) {
            return site + random.nextInt(-2, 3);
        }

        @Override
        public int separation(int site, int other) {
            return Math.abs(site - other);
        }
    };

    /** Each row's trip to each site, or -1 where the site does not serve it. */
    private record Instance(int[][] trips, Catchments.Needs needs, int size) {
        static Instance random(long seed, boolean withTrips) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            int rows = 5 + random.nextInt(50);
            int mostDemand = 1 + random.nextInt(2);
            int[][] trips = new int[rows][SITES];
            for (int[] row : trips) {
                Arrays.setAll(row, site -> random.nextInt(4) == 0 ? random.nextInt(30) : -1);
            }
            int[] demands = random.ints(rows, withTrips ? 0 : 1, mostDemand + 1).toArray();
            long[] standing = Arrays.stream(demands)
                    .limit(withTrips ? rows : 0)
                    .mapToLong(demand -> demand < mostDemand ? random.nextInt(30) : Catchments.FAR)
                    .toArray();
            int[] weights = random.ints(rows, 1, withTrips ? 2 : 6).toArray();
            return new Instance(trips, new Catchments.Needs(demands, weights, standing), 1 + random.nextInt(6));
        }

        Catchments catchments() {
            return new Catchments(needs, IntStream.range(0, SITES).toArray(), site -> {
                int[] rows = IntStream.range(0, trips.length)
                        .filter(row -> trips[row][site] >= 0)
                        .toArray();
                return new Catchments.Catchment(
                        rows,
                        Arrays.stream(rows).mapToLong(row -> trips[row][site]).toArray());
            });
        }

        /** The weight that some sites miss, and the trips of the other rows. */
        long[] judge(int mask) {
            long[] sums = new long[2];
            for (int row = 0; row < trips.length; row++) {
                int hits = 0;
                long nearest = needs.hasTrips() ? needs.standing()[row] : 0;
                for (int site = 0; site < SITES; site++) {
                    if ((mask >> site & 1) != 0 && trips[row][site] >= 0) {
                        hits++;
                        nearest = Math.min(nearest, trips[row][site]);
                    }
                }
                sums[hits < needs.demands()[row] ? 0 : 1] +=
                        hits < needs.demands()[row] ? needs.weights()[row] : nearest;
            }
            return sums;
        }

        /** The choices of the full size, from those that miss least and have the shortest trips. */
        List<Integer> ranked() {
            Map<Integer, long[]> judged = IntStream.range(0, 1 << SITES)
                    .filter(mask -> Integer.bitCount(mask) == size)
                    .boxed()
                    .collect(Collectors.toMap(mask -> mask, this::judge));
            return judged.keySet().stream()
                    .sorted(Comparator.comparing(judged::get, Arrays::compare))
                    .toList();
        }

        long loss(int mask) {
            return judge(mask)[needs.hasTrips() ? 1 : 0];
        }
    }

    @Property(seed = "27", tries = 300)
    void branchingAloneFindsTheLeastLossAndNeverBoundsAboveIt(@ForAll long seed, @ForAll boolean withTrips) {
        Instance instance = Instance.random(seed, withTrips);
        int best = instance.ranked().get(0);
        long least = instance.loss(best);
        BestFirstBranchAndBound branching = new BestFirstBranchAndBound(
                instance.catchments(),
                ON_A_LINE,
                Conflicts.NONE,
                instance.size(),
                (int) instance.judge(best)[0],
                least + 20);
        while (branching.bound() < branching.bestLoss()) {
            branching.advance(20_000, Long.MAX_VALUE, NEVER);
            assertThat(branching.bound()).isLessThanOrEqualTo(least);
        }
        assertThat(instance.loss(mask(branching.best()))).isEqualTo(least);
    }

    @Property(seed = "28", tries = 60)
    void annealingAloneFindsTheLeastWeightMissed(@ForAll long seed) {
        Instance instance = Instance.random(seed, false);
        long least = instance.loss(instance.ranked().get(0));
        SimulatedAnnealing annealing = new SimulatedAnnealing(
                instance.catchments(),
                new BudgetSearch.Task(instance.size(), 0, ON_A_LINE, Conflicts.NONE, level -> instance.catchments(), 0),
                instance.size(),
                new int[0]);
        annealing.advance(20_000_000, least, NEVER);
        assertThat(instance.loss(mask(annealing.best())))
                .isEqualTo(annealing.bestLoss())
                .isEqualTo(least);
    }

    private static int mask(int[] sites) {
        return Arrays.stream(sites).map(site -> 1 << site).sum();
    }
}
