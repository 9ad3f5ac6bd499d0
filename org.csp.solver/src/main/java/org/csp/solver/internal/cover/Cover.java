package org.csp.solver.internal.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.internal.util.Deadline;

/**
 * A covering problem, readable by row and by site. Sites are numbered from 0 here; {@code labels} has the number by
 * which the outside knows each.
 */
public final class Cover {
    private final BitMatrix byRow;
    private final BitMatrix bySite;
    private final int[] labels;

    private Cover(BitMatrix byRow, BitMatrix bySite, int[] labels) {
        this.byRow = byRow;
        this.bySite = bySite;
        this.labels = labels;
    }

    /** The problem of hitting each row of a matrix. Each site's label is its column. */
    public static Cover of(BitMatrix rows, Deadline deadline) {
        BitMatrix bySite = Transposer.transpose(rows, deadline);
        return new Cover(rows, bySite, IntStream.range(0, rows.columns()).toArray());
    }

    public BitMatrix byRow() {
        return byRow;
    }

    BitMatrix bySite() {
        return bySite;
    }

    public int rows() {
        return byRow.rows();
    }

    public int sites() {
        return bySite.rows();
    }

    public int label(int site) {
        return labels[site];
    }

    int[] labels(int[] sites) {
        return Arrays.stream(sites).map(this::label).toArray();
    }

    /** The site with a label, or a negative number. */
    int siteOf(int label) {
        return Arrays.binarySearch(labels, label);
    }

    /** Without the sites that hit no row. */
public Cover withoutIdleSites(Deadline deadline) {
return keepSites(IntStream.range(0, sites()).filter(site -> bySite.size(site) > 0).toArray(), deadline);
}

Cover keepRows(int[] rows, Deadline deadline) {
        if (rows.length == rows()) {
            return this;
        }
        BitMatrix kept = byRow.select(rows);
        return new Cover(kept, Transposer.transpose(kept, deadline), labels);
    }

    /** The sites must be in rising order. */
    Cover keepSites(int[] sites, Deadline deadline) {
        if (sites.length == sites()) {
            return this;
        }
        BitMatrix kept = bySite.select(sites);
        return new Cover(Transposer.transpose(kept, deadline), kept, labels(sites));
    }

    /** The part with the given rows, none of which has a site outside the given ones, which are in rising order. */
    Cover part(int[] rows, int[] sites, Deadline deadline) {
        if (rows.length == rows() && sites.length == sites()) {
            return this;
        }
        List<BitMatrix> renumbered = new ArrayList<>();
        for (int row : rows) {
            deadline.check();
            int[] members = byRow.members(row);
            int position = 0;
            for (int i = 0; i < members.length; i++) {
                // Members tend to be neighbours, so the next site is the likely one.
                members[i] = sites[position] == members[i] ? position : Arrays.binarySearch(sites, members[i]);
                position = Math.min(members[i] + 1, sites.length - 1);
            }
            renumbered.add(BitMatrix.of(sites.length, members));
        }
        BitMatrix kept = BitMatrix.stack(sites.length, renumbered);
        return new Cover(kept, Transposer.transpose(kept, deadline), labels(sites));
    }
}
