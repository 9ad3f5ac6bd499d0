package org.csp.solver.internal.matrix;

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
    private final Rows needs;
    private final BitMatrix bySite;
    private final int[] rowLabels;
    private final int[] labels;

    private Cover(Rows needs, BitMatrix bySite, int[] rowLabels, int[] labels) {
        this.needs = needs;
        this.bySite = bySite;
        this.rowLabels = rowLabels;
        this.labels = labels;
    }

    private Cover(Rows needs, int[] rowLabels, int[] labels, Deadline deadline) {
        this(needs, Transposer.transpose(needs.matrix(), deadline), rowLabels, labels);
    }

    /** The problem of meeting some rows' demands with any of their columns. */
    public static Cover of(Rows rows, Deadline deadline) {
        return new Cover(rows, upTo(rows.matrix().rows()), upTo(rows.matrix().columns()), deadline);
    }

    /** The same, with only the columns in a mask. */
    public static Cover of(Rows rows, long[] columns, Deadline deadline) {
        return new Cover(
                rows.over(rows.matrix().keepColumns(columns, deadline)),
                upTo(rows.matrix().rows()),
                BitSet.valueOf(columns).stream().toArray(),
                deadline);
    }

    public Rows needs() {
        return needs;
    }

    public BitMatrix byRow() {
        return needs.matrix();
    }

    public BitMatrix bySite() {
        return bySite;
    }

    public int rows() {
        return needs.matrix().rows();
    }

    public int sites() {
        return bySite.rows();
    }

    public int demand(int row) {
        return needs.demands()[row];
    }

    /** Callers must not change the array. */
    public int[] rowLabels() {
        return rowLabels;
    }

    int label(int site) {
        return labels[site];
    }

    public int[] labels(int[] sites) {
        return IntList.pick(labels, sites);
    }

    /** The sites with some labels. */
    public int[] sitesOf(int[] wanted) {
        return Arrays.stream(wanted)
                .map(label -> Arrays.binarySearch(labels, label))
                .toArray();
    }

    /** Whether some row has fewer sites than it needs. */
    public boolean isHopeless() {
        return needs.isHopeless();
    }

    /** The same problem, with its rows labelled by their own numbers. */
    public Cover withFreshRowLabels() {
        return new Cover(needs, bySite, upTo(rows()), labels);
    }

    /** With a row that needs one of some sites: in place of a row or, at the index after the last, as well. */
    public Cover withRow(int row, int[] sites, Deadline deadline) {
        Rows changed = needs.select(upTo(row))
                .plus(Rows.once(BitMatrix.of(sites(), sites)))
                .plus(needs.select(IntStream.range(row + 1, rows()).toArray()));
        return new Cover(changed, upTo(changed.demands().length), labels, deadline);
    }

    /** With each row's demand changed, and without those left with none. */
    public Cover withDemands(int[] demands, Deadline deadline) {
        return new Cover(new Rows(byRow(), demands), bySite, rowLabels, labels)
                .keepRows(
                        IntStream.range(0, rows())
                                .filter(row -> demands[row] > 0)
                                .toArray(),
                        deadline);
    }

    public Cover keepRows(int[] rows, Deadline deadline) {
        return rows.length == rows()
                ? this
                : new Cover(needs.select(rows), IntList.pick(rowLabels, rows), labels, deadline);
    }

    /** The sites must be in rising order. */
    public Cover keepSites(int[] sites, Deadline deadline) {
        if (sites.length == sites()) {
            return this;
        }
        BitMatrix kept = bySite.select(sites);
        return new Cover(needs.over(Transposer.transpose(kept, deadline)), kept, rowLabels, labels(sites));
    }

    /** The sites must be in rising order. */
    public Cover dropSites(int[] sites, Deadline deadline) {
        return keepSites(
                IntStream.range(0, sites())
                        .filter(site -> Arrays.binarySearch(sites, site) < 0)
                        .toArray(),
                deadline);
    }

    /** The part with the given rows, none of which has a site outside the given ones, which are in rising order. */
    public Cover part(int[] rows, int[] sites, Deadline deadline) {
        if (2 * rows.length > rows()) {
            return keepRows(rows, deadline).keepSites(sites, deadline);
        }
        // There may be very many small parts, so each must take time in proportion to its own size.
        List<BitMatrix> renumbered = new ArrayList<>();
        for (int row : rows) {
            deadline.check();
            int[] members = byRow().members(row);
            Arrays.setAll(members, i -> Arrays.binarySearch(sites, members[i]));
            renumbered.add(BitMatrix.of(sites.length, members));
        }
        Rows kept = new Rows(BitMatrix.stack(sites.length, renumbered), IntList.pick(needs.demands(), rows));
        return new Cover(kept, IntList.pick(rowLabels, rows), labels(sites), deadline);
    }

    private static int[] upTo(int count) {
        return IntStream.range(0, count).toArray();
    }
}
