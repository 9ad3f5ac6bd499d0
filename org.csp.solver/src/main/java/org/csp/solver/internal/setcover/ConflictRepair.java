package org.csp.solver.internal.setcover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.csp.solver.internal.matrix.Cover;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.KnownClashes;

/**
 * A local search with row weights, among sites that can be built together. A step lifts the site that is missed least, and
 * gives a row that falls short its best site with room. Rows that stay short grow heavier.
 *
 * <p>Needs: rows that each have as many sites as they demand. Gives: a cover that can be built, if it finds one.
 */
final class ConflictRepair {
    private final Cover cover;
    private final Conflicts conflicts;
    private final KnownClashes known;
    private final Deadline deadline;
    private final SplittableRandom random = new SplittableRandom(1);
    private final BitSet chosen = new BitSet();
    private final int[] hits;
    private final long[] weights;
    private final double[] gains;
    private int lastAdded = -1;
    private int lastLifted = -1;
    private long work;

    /** The conflicts speak of the cover's labels. */
    ConflictRepair(Cover cover, Conflicts conflicts, KnownClashes known, Deadline deadline) {
        this.cover = cover;
        this.conflicts = conflicts;
        this.known = known;
        this.deadline = deadline;
        hits = new int[cover.rows()];
        weights = new long[cover.rows()];
        gains = new double[cover.sites()];
    }

    /** The labels of at most so many sites, sought from some that may clash, for about this much work. */
    Optional<int[]> within(int[] given, int most, long budget) {
        Arrays.stream(chosen.stream().toArray()).forEach(this::lift);
        Arrays.fill(weights, 1);
        Arrays.stream(cover.sitesOf(given)).filter(site -> site >= 0).forEach(this::build);
        work = 0;
        // Steps on a small problem are cheap, but more than a few per site find nothing new.
        for (long steps = budget / 500_000 * cover.sites(); steps > 0 && work < budget; steps--) {
            deadline.check();
            if (chosen.cardinality() <= most && shortRows().length == 0 && isBuildable()) {
                return Optional.of(labels());
            }
            while (!chosen.isEmpty() && chosen.cardinality() >= most) {
                lift(leastMissed());
            }
            int[] rows = shortRows();
            if (rows.length > 0) {
                build(bestFor(rows));
                Arrays.stream(shortRows()).forEach(row -> weights[row]++);
            }
        }
        return Optional.empty();
    }

    /** Drops the sites that no row needs, and one of a clash if there is one. */
    private boolean isBuildable() {
        Arrays.stream(chosen.stream().toArray()).filter(site -> loss(site) == 0).forEach(this::lift);
        int[] clash = known.find(labels());
        if (clash.length > 0) {
            lift(cover.sitesOf(clash)[random.nextInt(clash.length)]);
            work += 100_000;
        }
        return clash.length == 0;
    }

    private int leastMissed() {
        int least = chosen.nextSetBit(0);
        double leastLoss = Double.MAX_VALUE;
        for (int site : chosen.stream().toArray()) {
            double loss = loss(site) + random.nextDouble();
            if (site != lastAdded && loss < leastLoss) {
                least = site;
                leastLoss = loss;
            }
        }
        return least;
    }

    /** For one of these rows: its best site with room, or else any, which then pushes others out. */
    private int bestFor(int[] rows) {
        Arrays.fill(gains, 0);
        for (int row : rows) {
            work += cover.byRow().addTo(gains, row, weights[row]);
        }
        int[] sites = Arrays.stream(cover.byRow().members(rows[random.nextInt(rows.length)]))
                .filter(site -> !chosen.get(site))
                .toArray();
        int[] blocked = known.blockedBy(labels());
        int[] labels = cover.labels(sites);
        int best = sites[random.nextInt(sites.length)];
        double bestGain = 0;
        for (int i = 0; i < sites.length; i++) {
            int site = sites[i];
            double gain = gains[site] + random.nextDouble();
            if (gain > bestGain && site != lastLifted && Arrays.binarySearch(blocked, labels[i]) < 0) {
                best = site;
                bestGain = gain;
            }
        }
        work += gains.length + 4L * sites.length + 8L * hits.length + 20L * blocked.length;
        return best;
    }

    private IntStream excludedBy(int site) {
        return Arrays.stream(cover.sitesOf(conflicts.excludedBy(cover.labels(new int[] {site})[0])))
                .filter(other -> other >= 0);
    }

    private long loss(int site) {
        long loss = 0;
        for (int row : cover.bySite().members(site)) {
            loss += hits[row] <= cover.demand(row) ? weights[row] : 0;
        }
        return loss;
    }

    private int[] shortRows() {
        return IntStream.range(0, hits.length)
                .filter(row -> hits[row] < cover.demand(row))
                .toArray();
    }

    private int[] labels() {
        return cover.labels(chosen.stream().toArray());
    }

    private void build(int site) {
        excludedBy(site).filter(chosen::get).forEach(this::lift);
        chosen.set(site);
        Arrays.stream(cover.bySite().members(site)).forEach(row -> hits[row]++);
        lastAdded = site;
    }

    private void lift(int site) {
        chosen.clear(site);
        Arrays.stream(cover.bySite().members(site)).forEach(row -> hits[row]--);
        lastLifted = site;
    }
}
