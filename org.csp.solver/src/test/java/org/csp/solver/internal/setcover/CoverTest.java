package org.csp.solver.internal.setcover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.internal.encode.Formula;
import org.csp.solver.internal.matrix.BitMatrix;
import org.csp.solver.internal.matrix.Cover;
import org.csp.solver.internal.matrix.RowSum;
import org.csp.solver.internal.matrix.Rows;
import org.csp.solver.internal.matrix.Transposer;
import org.csp.solver.internal.presolve.Dominance;
import org.csp.solver.internal.presolve.Kernel;
import org.csp.solver.internal.presolve.NeighbourDominance;
import org.csp.solver.internal.presolve.WeightedRows;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;
import org.csp.solver.internal.z3.Z3Formula;
import org.csp.solver.internal.z3.Z3Prover;
import org.junit.jupiter.api.Test;

/** Each reduction, search and bound against brute force, on random matrices. */
class CoverTest {
    private static final Deadline NEVER = Deadline.never();
    private static final int SITES = 12;

    /** Sites lie this far apart, so that a matrix spans several words. */
    private static final int SPACING = 17;

    /** Rows as masks over the sites. In half of the instances, rows may need several sites. */
    private record Instance(int[] rows, int[] demands) {
        static Instance random(long seed) {
            return random(seed, seed % 2 == 0 ? 1 : 3);
        }

        static Instance random(long seed, int mostDemand) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            int width = 1 + mostDemand + random.nextInt(4);
            int[] rows = IntStream.generate(() ->
                            random.ints(width, 0, SITES).map(site -> 1 << site).reduce(0, (a, b) -> a | b))
                    .limit(1 + random.nextInt(random.nextBoolean() ? 12 : 150 / mostDemand))
                    .toArray();
            return new Instance(
                    rows,
                    Arrays.stream(rows)
                            .map(row -> 1 + random.nextInt(Math.min(mostDemand, Integer.bitCount(row))))
                            .toArray());
        }

        Rows needs() {
            return new Rows(
                    BitMatrix.stack(
                            SITES * SPACING,
                            Arrays.stream(rows)
                                    .mapToObj(row -> BitMatrix.of(SITES * SPACING, columns(row)))
                                    .toList()),
                    demands);
        }

        int met(int mask) {
            int met = 0;
            for (int row = 0; row < rows.length; row++) {
                met += Integer.bitCount(rows[row] & mask) >= demands[row] ? 1 : 0;
            }
            return met;
        }

        static int[] columns(int mask) {
            return IntStream.range(0, SITES)
                    .filter(site -> (mask >> site & 1) != 0)
                    .map(site -> site * SPACING)
                    .toArray();
        }

        IntStream covers() {
            return IntStream.range(0, 1 << SITES).filter(mask -> met(mask) == rows.length);
        }

        int optimum() {
            return covers().map(Integer::bitCount).min().orElseThrow();
        }

        void assertOptimal(int[] columns) {
            int mask =
                    Arrays.stream(columns).map(column -> 1 << column / SPACING).sum();
            assertThat(met(mask)).isEqualTo(rows.length);
            assertThat(columns).hasSize(optimum());
        }
    }

    @Property(seed = "10", tries = 50)
    void transposingSwapsRowsAndColumns(@ForAll long seed) {
        BitMatrix matrix = Instance.random(seed).needs().matrix();

        BitMatrix transposed = Transposer.transpose(matrix, NEVER);

        assertThat(transposed.entries()).isEqualTo(matrix.entries());
        for (int row = 0; row < matrix.rows(); row++) {
            for (int column : matrix.members(row)) {
                assertThat(transposed.members(column)).contains(row);
            }
        }
    }

    @Property(seed = "32", tries = 40)
    void scoresAndSumsAreRightWhetherOrNotSitesLieInRuns(@ForAll long seed, @ForAll boolean runs) {
        Random random = new Random(seed);
        BitMatrix matrix = BitMatrix.stack(
                150,
                Stream.generate(() -> random.nextInt(110))
                        .map(first -> BitMatrix.of(
                                150,
                                runs
                                        ? IntStream.rangeClosed(first, first + 40)
                                                .toArray()
                                        : random.ints(9, 0, 150).toArray()))
                        .limit(20)
                        .toList());
        RowSum sum = new RowSum(matrix);
        IntStream.range(0, 20).forEach(row -> sum.add(row, 1));
        double[] totals = new double[150];
        sum.moveTo(totals);
        SwapScores scores = new SwapScores(Cover.of(Rows.once(matrix), NEVER), new int[0]);
        long[] gains = new long[64];

        assertThat(matrix.hasLongRuns()).isEqualTo(runs);
        int[] sizes = Transposer.transpose(matrix, NEVER).sizes();
        for (int site = 0; site < 150; site++) {
            scores.gains(site >> 6, 1L << site, gains);
            assertThat(gains[site & 63]).isEqualTo(sizes[site]);
            assertThat(totals[site]).isEqualTo(sizes[site]);
        }
    }

    @Property(seed = "11", tries = 200)
    void dominanceLeavesNoRowOrSiteInsideAnother(@ForAll long seed) {
        Cover reduced = Dominance.reduce(Cover.of(Instance.random(seed, 1).needs(), NEVER), NEVER);

        for (BitMatrix sets : List.of(reduced.byRow(), reduced.bySite())) {
            for (int pair = 0; pair < sets.rows() * sets.rows(); pair++) {
                int first = pair / sets.rows();
                int second = pair % sets.rows();
                assertThat(first == second || sets.missingFrom(first, second) >= 0)
                        .isTrue();
            }
        }
    }

    @Property(seed = "12", tries = 200)
    void theKernelKeepsTheOptimumAndLocalSearchFindsIt(@ForAll long seed) {
        Instance instance = Instance.random(seed);
        Kernel kernel = Kernel.of(Cover.of(instance.needs(), NEVER), NEVER);

        IntList columns = new IntList();
        columns.addAll(kernel.taken());
        for (Cover part : kernel.components(NEVER)) {
            RowWeightingSearch search = new RowWeightingSearch(part, GreedyCover.of(part, NEVER));
            search.advance(500_000, 0, NEVER);
            columns.addAll(part.labels(search.best()));
        }

        instance.assertOptimal(columns.toArray());
    }

    @Property(seed = "31", tries = 100)
    void weightedRowsKeepWhatAnyNumberOfSitesCanMeet(@ForAll long seed) {
        Instance instance = Instance.random(seed);
        WeightedRows reduced = new WeightedRows(instance.needs(), NEVER);
        int[] masks = new int[reduced.weights().length];
        for (int column : reduced.columns()) {
            Arrays.stream(reduced.rowsOf(column)).forEach(row -> masks[row] |= 1 << column / SPACING);
        }
        int[] before = new int[SITES + 1];
        int[] after = new int[SITES + 1];
        for (int mask = 0; mask < 1 << SITES; mask++) {
            int met = 0;
            for (int row = 0; row < masks.length; row++) {
                met += Integer.bitCount(masks[row] & mask) >= reduced.demands()[row] ? reduced.weights()[row] : 0;
            }
            int size = Integer.bitCount(mask);
            before[size] = Math.max(before[size], instance.met(mask));
            after[size] = Math.max(after[size], met);
        }
        assertThat(after).isEqualTo(before);
    }

    @Property(seed = "33", tries = 200)
    void multiplicativeWeightsOverloadNoSiteAndNeverOvershoot(@ForAll long seed) {
        Instance instance = Instance.random(seed);
        Cover cover = Cover.of(instance.needs(), NEVER);

        double[] prices = settledPrices(cover);

        double[] loads = new double[cover.sites()];
        IntStream.range(0, cover.rows()).forEach(row -> cover.byRow().addTo(loads, row, prices[row]));
        assertThat(Arrays.stream(loads).max().orElseThrow()).isLessThan(1 + 1e-9);
        assertThat(new LagrangianBound(cover, prices).bound()).isBetween(1, instance.optimum());
    }

    /** Rows are intervals, so the linear programme has the same optimum as the cover. */
    @Test
    void multiplicativeWeightsComeNearTheOptimumOfALongCorridor() {
        Random random = new Random(34);
        Rows rows = Rows.once(BitMatrix.stack(
                3_030,
                IntStream.range(0, 3_000)
                        .mapToObj(first -> BitMatrix.of(
                                3_030,
                                IntStream.range(first, first + 10 + random.nextInt(20))
                                        .toArray()))
                        .toList()));
        int optimum = 0;
        int station = -1;
        for (int[] row : IntStream.range(0, 3_000)
                .mapToObj(rows.matrix()::members)
                .sorted(Comparator.comparingInt(members -> members[members.length - 1]))
                .toList()) {
            if (row[0] > station) {
                station = row[row.length - 1];
                optimum++;
            }
        }

        double total = Arrays.stream(settledPrices(Cover.of(rows, NEVER))).sum();

        assertThat(total).isBetween(0.95 * optimum, optimum + 1e-6);
    }

    private static double[] settledPrices(Cover cover) {
        MultiplicativeWeights weights = new MultiplicativeWeights(cover);
        while (!weights.settled()) {
            weights.pass();
        }
        return weights.feasiblePrices(NEVER);
    }

    @Property(seed = "13", tries = 200)
    void pricesNeverOvershootNorRuleOutASiteOfAnOptimalCover(@ForAll long seed) {
        Instance instance = Instance.random(seed);
        int optimum = instance.optimum();
        LagrangianBound prices = new LagrangianBound(Cover.of(instance.needs(), NEVER));

        prices.advance(10_000_000, optimum + 1, NEVER);

        int used = instance.covers()
                .filter(mask -> Integer.bitCount(mask) == optimum)
                .reduce(0, (a, b) -> a | b);
        assertThat(prices.bound()).isBetween(1, optimum);
        assertThat(prices.sitesUsableWithin(optimum)).contains(Instance.columns(used));
    }

    @Property(seed = "15", tries = 200)
    void neighbourDominanceKeepsEveryColumnThatNoSurvivorContains(@ForAll long seed) {
        Random random = new Random(seed);
        BitMatrix matrix = BitMatrix.stack(
                128,
                Stream.generate(() -> BitMatrix.of(128, random.ints(60, 0, 128).toArray()))
                        .limit(1 + random.nextInt(6))
                        .toList());
        BitMatrix byColumn = Transposer.transpose(matrix, NEVER);

        BitSet survivors = BitSet.valueOf(NeighbourDominance.survivors(Rows.once(matrix), NEVER));

        assertThat(survivors.cardinality()).isLessThan(128);
        for (int column = 0; column < 128; column++) {
            int dropped = column;
            assertThat(survivors.stream()).anyMatch(kept -> byColumn.missingFrom(kept, dropped) < 0);
        }
    }

    @Property(seed = "16", tries = 300)
    void branchingFindsACoverOfTheOptimalSizeAndNoneBelow(@ForAll long seed) {
        Instance instance = Instance.random(seed);
        Cover cover = Cover.of(instance.needs(), NEVER);
        BranchAndBound below = new BranchAndBound(cover, new double[cover.rows()], instance.optimum() - 1, NEVER);
        BranchAndBound at = new BranchAndBound(cover, new double[cover.rows()], instance.optimum(), NEVER);

        below.advance(Integer.MAX_VALUE);
        at.advance(Integer.MAX_VALUE);

        assertThat(below.refuted()).isTrue();
        instance.assertOptimal(at.found().orElseThrow());
    }

    @Property(seed = "18", tries = 100)
    void theProverBeatsASizeExactlyWhenItIsAboveTheOptimum(@ForAll long seed, @ForAll boolean above) {
        Instance instance = Instance.random(seed);
        try (Prover prover = new Z3Prover(NEVER)) {
            SmallerCoverProof proof = new SmallerCoverProof(
                    Cover.of(instance.needs(), NEVER), instance.optimum() + (above ? 1 : 0), prover, NEVER);
            proof.advance(Integer.MAX_VALUE);

            assertThat(proof.bound()).isEqualTo(instance.optimum());
            assertThat(proof.smallerCover().isPresent()).isEqualTo(above);
            proof.smallerCover().ifPresent(instance::assertOptimal);
        }
    }

    @Property(seed = "20", tries = 60)
    void theProvingSideAloneSolvesAPart(@ForAll long seed) {
        Instance instance = Instance.random(seed);
        Cover cover = Cover.of(instance.needs(), NEVER);
        ComponentSearch part = new ComponentSearch(cover, NEVER);

        try (Prover prover = new Z3Prover(NEVER)) {
            // Turns this short leave branching unfinished, so Z3 gets its share.
            while (!part.solved()) {
                part.prove(1_000, Long.MAX_VALUE, prover);
                part.settle();
            }
        }

        instance.assertOptimal(part.bestLabels());
    }

    @Property(seed = "14", tries = 150)
    void z3FindsTheOptimumFromBelow(@ForAll long seed) {
        Instance instance = Instance.random(seed);
        try (Prover prover = new Z3Prover(NEVER)) {
            Prover.Proof proof = prover.begin(instance.needs());
            while (proof.optimum().isEmpty()) {
                proof.advance(1, proof.bound() + 1);
                assertThat(proof.bound()).isLessThanOrEqualTo(instance.optimum());
            }
            instance.assertOptimal(proof.optimum().get());
            assertThat(proof.bound()).isEqualTo(instance.optimum());
        }
    }

    @Test
    void aDeadlineInterruptsZ3InTheMiddleOfACheck() {
        // Thirty pigeons in 29 holes, with the holes' limits as plain clauses, is beyond any SAT solver.
        AtomicBoolean checking = new AtomicBoolean();
        AtomicInteger polls = new AtomicInteger();
        try (Formula.Solvable formula =
                new Z3Formula(new Deadline(null, () -> checking.get() && polls.incrementAndGet() > 5))) {
            int[][] sits = new int[30][29];
            for (int[] pigeon : sits) {
                Arrays.setAll(pigeon, hole -> formula.variable(() -> "sits"));
                formula.requireAny(Formula.ALWAYS, pigeon);
            }
            for (int hole = 0; hole < 29; hole++) {
                for (int pair = 0; pair < 900; pair++) {
                    if (pair / 30 < pair % 30) {
                        formula.requireAtMost(
                                Formula.ALWAYS, new int[] {sits[pair / 30][hole], sits[pair % 30][hole]}, 1);
                    }
                }
            }
            checking.set(true);

            assertThatThrownBy(() -> formula.solve(new int[0])).isInstanceOf(Deadline.Stopped.class);
        }
    }
}
