package org.csp.solver.internal.setcover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.csp.solver.internal.matrix.BitMatrix;
import org.csp.solver.internal.matrix.Rows;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.z3.Z3Prover;
import org.junit.jupiter.api.Test;

/** Covers whose sites may clash. Sets of sites are masks here. */
class ConflictCoverTest {
    private static final int SITES = 13;

    private record Clashes(int[] masks) implements Conflicts {
        @Override
        public int[] excludedBy(int site) {
            return IntStream.range(0, Integer.SIZE)
                    .filter(other ->
                            other != site && Arrays.stream(masks).anyMatch(mask -> mask == (1 << site | 1 << other)))
                    .toArray();
        }

        @Override
        public int[] clash(int[] sites) {
            return sites(within(mask(sites)));
        }

        int within(int built) {
            return Arrays.stream(masks)
                    .filter(mask -> (mask & built) == mask)
                    .findFirst()
                    .orElse(0);
        }
    }

    @Property(seed = "52", tries = 40)
    void findsTheOptimumOrThatThereIsNoneAsRowsAreAdded(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        Clashes clashes = new Clashes(IntStream.generate(() ->
                        mask(random.ints(2 + random.nextInt(4) / 3, 0, SITES).toArray()))
                .limit(random.nextInt(45))
                .filter(mask -> Integer.bitCount(mask) > 1)
                .toArray());
        int[] covers = IntStream.range(0, 1 << SITES)
                .filter(built -> clashes.within(built) == 0)
                .toArray();
        ConflictCoverSearch search = new ConflictCoverSearch(
                new Rows(BitMatrix.stack(SITES, List.of()), new int[0]), clashes, Deadline.never());
        try (Prover prover = new Z3Prover(Deadline.never())) {
            for (int added = 0; added < 8; added++) {
                int row = mask(random.ints(4 + random.nextInt(8), 0, SITES).toArray());
                int demand = 1 + random.nextInt(5) / 2;
                covers = Arrays.stream(covers)
                        .filter(built -> Integer.bitCount(built & row) >= demand)
                        .toArray();
                int optimum = Arrays.stream(covers).map(Integer::bitCount).min().orElse(ConflictCoverSearch.IMPOSSIBLE);

                search.add(new Rows(BitMatrix.of(SITES, sites(row)), new int[] {demand}));
                while (!search.solved()) {
                    assertThat(optimum).isBetween(search.bound(), search.size());
                    search.advance(prover);
                }

                assertThat(search.size()).isEqualTo(optimum);
                if (search.best().isPresent()) {
                    assertThat(Arrays.binarySearch(covers, mask(search.best().get())))
                            .isNotNegative();
                }
            }
        }
    }

    /** Sites along a wall exclude the three on each side, so 24 of them hold six stations. Splitting alone would take ages. */
    @Test
    void cutsShowThatAWallHoldsNoMore() {
        Clashes wall = new Clashes(IntStream.range(0, 24)
                .flatMap(site -> IntStream.of(3 << site, 5 << site, 9 << site))
                .toArray());
        ConflictCoverSearch search = new ConflictCoverSearch(
                new Rows(BitMatrix.of(32, IntStream.range(0, 24).toArray()), new int[] {7}), wall, Deadline.never());

        try (Prover prover = new Z3Prover(Deadline.never())) {
            for (int round = 0; round < 200 && !search.solved(); round++) {
                search.advance(prover);
            }
        }

        assertThat(search.bound()).isEqualTo(ConflictCoverSearch.IMPOSSIBLE);
    }

    private static int mask(int[] sites) {
        return Arrays.stream(sites).map(site -> 1 << site).reduce(0, (one, other) -> one | other);
    }

    private static int[] sites(int mask) {
        return IntStream.range(0, Integer.SIZE)
                .filter(site -> (mask >> site & 1) != 0)
                .toArray();
    }
}
