package org.csp.solver.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/**
 * A covering problem, readable by row and by site. Both are numbered from 0 here, and carry labels: their numbers in the
 * problem that this one was cut from.
 */
public final class Cover {
    private final BitMatrix byRow;
    private final BitMatrix bySite;
    private final int[] rowLabels;
    private final int[] labels;

    private Cover(BitMatrix byRow, BitMatrix bySite, int[] rowLabels, int[] labels) {
        this.byRow = byRow;
        this.bySite = bySite;
        this.rowLabels = rowLabels;
        this.labels = labels;
    }

    /** The problem of hitting each row of a matrix with any of its columns. */
    public static Cover of(BitMatrix rows, Deadline deadline) {
        return new Cover(rows, Transposer.transpose(rows, deadline), upTo(rows.rows()), upTo(rows.columns()));
    }

    /** The problem of hitting each row of a matrix with the columns in a mask. */
    static Cover of(BitMatrix rows, long[] columns, Deadline deadline) {
        BitMatrix kept = rows.keepColumns(columns, deadline);
        int[] labels = BitSet.valueOf(columns).stream().toArray();
        return new Cover(kept, Transposer.transpose(kept, deadline), upTo(rows.rows()), labels);
    }

    public BitMatrix byRow() {
        return byRow;
    }

    BitMatrix bySite() {
        return bySite;
    }

    int rows() {
        return byRow.rows();
    }

    int sites() {
        return bySite.rows();
    }

    int rowLabel(int row) {
        return rowLabels[row];
    }

    int[] rowLabels() {
        return rowLabels.clone();
    }

    int label(int site) {
        return labels[site];
    }

    int[] labels(int[] sites) {
        return IntList.pick(labels, sites);
    }

    /** The sites with some labels. */
    int[] sitesOf(int[] wanted) {
        return Arrays.stream(wanted)
                .map(label -> Arrays.binarySearch(labels, label))
                .toArray();
    }

    boolean hasEmptyRow() {
        return IntStream.range(0, rows()).anyMatch(row -> byRow.begin(row) == byRow.end(row));
    }

    /** The same problem, with its rows labelled by their own numbers. */
    Cover withFreshRowLabels() {
        return new Cover(byRow, bySite, upTo(rows()), labels);
    }

    /** Without the sites that hit no row. */
    public Cover withoutIdleSites(Deadline deadline) {
        return keepSites(
                IntStream.range(0, sites())
                        .filter(site -> bySite.size(site) > 0)
                        .toArray(),
                deadline);
    }

    /** With one row cut down to some of its sites. */
    Cover narrowRow(int row, int[] sites, Deadline deadline) {
        BitMatrix narrowed = BitMatrix.stack(
                sites(),
                List.of(
                        byRow.select(upTo(row)),
                        BitMatrix.of(sites(), sites),
                        byRow.select(IntStream.range(row + 1, rows()).toArray())));
        return new Cover(narrowed, Transposer.transpose(narrowed, deadline), rowLabels, labels);
    }

    Cover keepRows(int[] rows, Deadline deadline) {
        if (rows.length == rows()) {
            return this;
        }
        BitMatrix kept = byRow.select(rows);
        return new Cover(kept, Transposer.transpose(kept, deadline), IntList.pick(rowLabels, rows), labels);
    }

    /** The sites must be in rising order. */
    Cover keepSites(int[] sites, Deadline deadline) {
        if (sites.length == sites()) {
            return this;
        }
        BitMatrix kept = bySite.select(sites);
        return new Cover(Transposer.transpose(kept, deadline), kept, rowLabels, labels(sites));
    }

    /** The part with the given rows, none of which has a site outside the given ones, which are in rising order. */
    Cover part(int[] rows, int[] sites, Deadline deadline) {
        if (2 * rows.length > rows()) {
            return keepRows(rows, deadline).keepSites(sites, deadline);
        }
        // There may be very many small parts, so each must take time in proportion to its own size.
        List<BitMatrix> renumbered = new ArrayList<>();
        for (int row : rows) {
            deadline.check();
            int[] members = byRow.members(row);
            Arrays.setAll(members, i -> Arrays.binarySearch(sites, members[i]));
            renumbered.add(BitMatrix.of(sites.length, members));
        }
        BitMatrix kept = BitMatrix.stack(sites.length, renumbered);
        return new Cover(kept, Transposer.transpose(kept, deadline), IntList.pick(rowLabels, rows), labels(sites));
    }

    private static int[] upTo(int count) {
        return IntStream.range(0, count).toArray();
    }
}
