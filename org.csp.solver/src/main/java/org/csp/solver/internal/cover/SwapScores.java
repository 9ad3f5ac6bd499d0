package org.csp.solver.internal.cover;

import java.util.Arrays;
import org.csp.solver.internal.util.IntList;

/**
 * Keeps the worth of every swap up to date. Chosen sites sit in slots, and rows have weights. Moving slot s to site j
 * changes the weight covered by {@code gain(j) - loss(s) + saved(s, j)}: what j hits that is open, less what only s
 * hits, plus what only s hits and j hits too. A move to a nearby site changes few rows, so it is cheap.
 */
final class SwapScores {
    private static final Page[] NO_PAGES = {};

    private final BitMatrix byRow;
    private final BitMatrix bySite;
    private final int[] hits;
    private final int[] slotsXored;
    private final long[] weight;
    private final long[] gain;
    private final long[] loss;
    private final Page[][] pages;
    private final IntList open = new IntList();
    private final int[] positionInOpen;
    private long work;

    /** One slot's {@code saved} values for the 64 sites of one word. It exists only while some are not zero. */
    static final class Page {
        private final int slot;
        private final long[] saved = new long[64];
        private long total;

        private Page(int slot) {
            this.slot = slot;
        }

        int slot() {
            return slot;
        }

        long saved(int bit) {
            return saved[bit];
        }
    }

    /** Starts with the given sites in slots 0, 1 and so on. */
    SwapScores(Cover cover, int[] sites) {
        byRow = cover.byRow();
        bySite = cover.bySite();
        hits = new int[cover.rows()];
        slotsXored = new int[cover.rows()];
        weight = new long[cover.rows()];
        positionInOpen = new int[cover.rows()];
        gain = new long[cover.sites()];
        loss = new long[sites.length];
        pages = new Page[(cover.sites() + 63) >> 6][];
        Arrays.fill(pages, NO_PAGES);
        for (int slot = 0; slot < sites.length; slot++) {
            for (int row : bySite.members(sites[slot])) {
                hits[row]++;
                slotsXored[row] ^= slot;
            }
        }
        for (int row = 0; row < cover.rows(); row++) {
            raiseWeight(row);
            if (hits[row] == 0) {
                markOpen(row);
            }
        }
    }

    /** The matrix entries touched so far. */
    long work() {
        return work;
    }

    int openCount() {
        return open.size();
    }

    int openRow(int index) {
        return open.get(index);
    }

    long gain(int site) {
        return gain[site];
    }

    long loss(int slot) {
        return loss[slot];
    }

    Page[] pages(int word) {
        return pages[word];
    }

    void raiseWeight(int row) {
        weight[row]++;
        credit(row, 1);
    }

    void empty(int slot, int site) {
        for (int row : bySite.members(site)) {
            change(row, slot, -1);
        }
    }

    void move(int slot, int from, int to) {
        changeDifference(slot, to, from, 1);
        changeDifference(slot, from, to, -1);
    }

    private void changeDifference(int slot, int site, int without, int change) {
        int theirs = bySite.begin(without);
        int theirEnd = bySite.end(without);
        for (int block = bySite.begin(site); block < bySite.end(site); block++) {
            int word = bySite.word(block);
            while (theirs < theirEnd && bySite.word(theirs) < word) {
                theirs++;
            }
            long shared = theirs < theirEnd && bySite.word(theirs) == word ? bySite.bits(theirs) : 0;
            for (long rest = bySite.bits(block) & ~shared; rest != 0; rest &= rest - 1) {
                change(word << 6 | Long.numberOfTrailingZeros(rest), slot, change);
            }
        }
    }

    private void change(int row, int slot, int change) {
        credit(row, -weight[row]);
        if (hits[row] == 0) {
            int last = open.removeLast();
            if (last != row) {
                open.set(positionInOpen[row], last);
                positionInOpen[last] = positionInOpen[row];
            }
        }
        hits[row] += change;
        slotsXored[row] ^= slot;
        if (hits[row] == 0) {
            markOpen(row);
        }
        credit(row, weight[row]);
        work++;
    }

    private void markOpen(int row) {
        positionInOpen[row] = open.size();
        open.add(row);
    }

    private void credit(int row, long amount) {
        if (hits[row] == 0) {
            for (int block = byRow.begin(row); block < byRow.end(row); block++) {
                addTo(gain, byRow.word(block) << 6, byRow.bits(block), amount);
            }
        } else if (hits[row] == 1) {
            int slot = slotsXored[row];
            loss[slot] += amount;
            for (int block = byRow.begin(row); block < byRow.end(row); block++) {
                Page page = page(byRow.word(block), slot);
                addTo(page.saved, 0, byRow.bits(block), amount);
                page.total += amount;
                if (page.total == 0) {
                    release(byRow.word(block), page);
                }
            }
        }
    }

    private void addTo(long[] totals, int base, long bits, long amount) {
        work += 8 + Long.bitCount(bits);
        for (long rest = bits; rest != 0; rest &= rest - 1) {
            totals[base + Long.numberOfTrailingZeros(rest)] += amount;
        }
    }

    private Page page(int word, int slot) {
        for (Page page : pages[word]) {
            if (page.slot == slot) {
                return page;
            }
        }
        Page page = new Page(slot);
        pages[word] = Arrays.copyOf(pages[word], pages[word].length + 1);
        pages[word][pages[word].length - 1] = page;
        return page;
    }

    private void release(int word, Page page) {
        Page[] all = pages[word];
        Page[] fewer = Arrays.copyOf(all, all.length - 1);
        for (int i = 0; i < fewer.length; i++) {
            if (fewer[i] == page) {
                fewer[i] = all[fewer.length];
            }
        }
        pages[word] = fewer;
    }
}
