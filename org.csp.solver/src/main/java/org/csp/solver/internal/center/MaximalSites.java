package org.csp.solver.internal.center;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.internal.matrix.BitMatrix;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/**
 * Finds the few sites among a million that a cover of some witnesses needs. A site's signature is the set of witnesses that
 * it serves within a limit. A whole tile stands for its sites, with all their witnesses together, and is opened only if no
 * site that is kept serves those too. The largest signatures come first, so no site is kept that a later one would displace.
 *
 * <p>Gives: sites such that each other one is dominated by as many of them as the redundancy.
 */
final class MaximalSites {
    private final List<Witness> rows;
    private final long[] sitesOfTile;
    private final int redundancy;
    private final int words;
    private final int[] codes;

    /** By tile and then by word. */
    private final long[] tileSignatures;

    /** Lists of the rows that reach only a part of a tile. An entry is three numbers: a row, its slot, and the next entry. */
    private final IntList partial = new IntList();

    private final int[] firstPartial;
    private final List<Deque<Candidate>> bySize = new ArrayList<>();
    private final List<Candidate> kept = new ArrayList<>();

    /** For every 64 sites that are kept, and then by row: those that serve it. */
    private final List<long[]> holders = new ArrayList<>();

    private final IntList members = new IntList();
    private int lastDominating;

    /** A site, or a tile by its first column. */
    private record Candidate(int column, boolean isTile, long[] signature) {}

    MaximalSites(List<Witness> rows, long limit, long[] sitesOfTile, int redundancy, Deadline deadline) {
        this.rows = rows;
        this.sitesOfTile = sitesOfTile;
        this.redundancy = redundancy;
        words = (rows.size() + 63) >> 6;
        codes = rows.stream().mapToInt(row -> row.scale().code(limit)).toArray();
        tileSignatures = new long[sitesOfTile.length * words];
        firstPartial = new int[sitesOfTile.length];
        Arrays.fill(firstPartial, -1);
        for (int row = 0; row < rows.size(); row++) {
            deadline.checkAt(row << 8);
            enter(row);
        }

        IntStream.rangeClosed(0, rows.size()).forEach(size -> bySize.add(new ArrayDeque<>()));
        for (int tile = 0; tile < sitesOfTile.length; tile++) {
            queue(new Candidate(tile << 6, true, Arrays.copyOfRange(tileSignatures, tile * words, (tile + 1) * words)));
        }
        int visits = 0;
        for (int size = rows.size(); size > 0; size--) {
            while (!bySize.get(size).isEmpty()) {
                deadline.checkAt(visits++);
                judge(bySize.get(size).pop());
            }
        }
        kept.sort(Comparator.comparingInt(Candidate::column));
    }

    /** In rising order. */
    int[] columns() {
        return kept.stream().mapToInt(Candidate::column).toArray();
    }

    /** For each of those, the rows that it serves. */
    BitMatrix bySite() {
        return BitMatrix.stack(
                rows.size(),
                kept.stream()
                        .map(site ->
                                BitMatrix.of(rows.size(), list(site.signature()).toArray()))
                        .toList());
    }

    private void enter(int row) {
        Witness witness = rows.get(row);
        for (int slot = 0; slot < witness.tiles().length; slot++) {
            if (witness.least()[slot] <= codes[row]) {
                int tile = witness.tiles()[slot];
                tileSignatures[tile * words + (row >> 6)] |= 1L << row;
                if (witness.most()[slot] > codes[row]) {
                    partial.add(row);
                    partial.add(slot);
                    partial.add(firstPartial[tile]);
                    firstPartial[tile] = partial.size() - 3;
                }
            }
        }
    }

    private void queue(Candidate candidate) {
        int size = 0;
        for (long word : candidate.signature()) {
            size += Long.bitCount(word);
        }
        bySize.get(size).push(candidate);
    }

    private void judge(Candidate candidate) {
        if (isDominated(list(candidate.signature()))) {
            return;
        }
        if (candidate.isTile()) {
            open(candidate);
            return;
        }
        if (kept.size() % 64 == 0) {
            holders.add(new long[rows.size()]);
        }
        for (int i = 0; i < members.size(); i++) {
            holders.get(kept.size() >> 6)[members.get(i)] |= 1L << kept.size();
        }
        kept.add(candidate);
    }

    /** Neighbours tend to be dominated by the same site, so the search begins where the last one ended. */
    private boolean isDominated(IntList signature) {
        int wanted = redundancy;
        for (int tried = 0, group = lastDominating; tried < holders.size(); tried++) {
            long[] byRow = holders.get(group);
            long dominating = -1;
            for (int i = signature.size() - 1; i >= 0 && dominating != 0; i--) {
                dominating &= byRow[signature.get(i)];
            }
            wanted -= Long.bitCount(dominating);
            if (wanted <= 0) {
                lastDominating = group;
                return true;
            }
            group = (group == 0 ? holders.size() : group) - 1;
        }
        return false;
    }

    /** Queues the sites of a tile that too few others in it dominate. */
    private void open(Candidate whole) {
        int tile = whole.column() >> 6;
        IntList entries = new IntList();
        for (int entry = firstPartial[tile]; entry >= 0; entry = partial.get(entry + 2)) {
            entries.add(entry);
        }
        long[] reached = new long[entries.size()];
        for (int i = 0; i < reached.length; i++) {
            int row = partial.get(entries.get(i));
            reached[i] = rows.get(row).within(partial.get(entries.get(i) + 1), codes[row]);
        }

        // At index i, the sites that more than i of the queued ones dominate.
        long[] dominated = new long[redundancy];
        for (long left = sitesOfTile[tile]; left != 0; left &= ~dominated[redundancy - 1]) {
            long site = left;
            for (long sites : reached) {
                site = (site & sites) == 0 ? site : site & sites;
            }
            site = Long.lowestOneBit(site);
            left &= ~site;
            long[] signature = whole.signature().clone();
            long beaten = -1;
            for (int i = 0; i < reached.length; i++) {
                if ((reached[i] & site) == 0) {
                    int row = partial.get(entries.get(i));
                    signature[row >> 6] &= ~(1L << row);
                    beaten &= ~reached[i];
                }
            }
            for (int times = redundancy - 1; times >= 0; times--) {
                dominated[times] |= times == 0 ? beaten : beaten & dominated[times - 1];
            }
            queue(new Candidate(whole.column() | Long.numberOfTrailingZeros(site), false, signature));
        }
    }

    /** The list is reused. */
    private IntList list(long[] signature) {
        members.clear();
        for (int word = 0; word < words; word++) {
            for (long rest = signature[word]; rest != 0; rest &= rest - 1) {
                members.add(word << 6 | Long.numberOfTrailingZeros(rest));
            }
        }
        return members;
    }
}
