package org.csp.solver.internal.matrix;

import java.util.Arrays;
import java.util.List;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/**
 * An immutable sparse 0/1 matrix. A row is a run of blocks, each a word's index and its 64 bits, so it is compact when
 * neighbouring columns tend to occur together.
 */
public final class BitMatrix {
    private final int columns;
    private final int[] firstBlock;
    private final int[] words;
    private final long[] bits;

    /** Takes over the arrays: row r has the blocks from {@code firstBlock[r]}, in rising order of word. */
    public BitMatrix(int columns, int[] firstBlock, int[] words, long[] bits) {
        this.columns = columns;
        this.firstBlock = firstBlock;
        this.words = words;
        this.bits = bits;
    }

    /** A matrix of one row, whose columns come in any order. */
    public static BitMatrix of(int columns, int[] members) {
        int lowest = Integer.MAX_VALUE;
        int highest = -1;
        for (int column : members) {
            lowest = Math.min(lowest, column >> 6);
            highest = Math.max(highest, column >> 6);
        }
        long[] bits = new long[Math.max(0, highest + 1 - lowest)];
        for (int column : members) {
            bits[(column >> 6) - lowest] |= 1L << column;
        }
        IntList words = new IntList();
        for (int i = 0; i < bits.length; i++) {
            if (bits[i] != 0) {
                bits[words.size()] = bits[i];
                words.add(lowest + i);
            }
        }
        return new BitMatrix(columns, new int[] {0, words.size()}, words.toArray(), Arrays.copyOf(bits, words.size()));
    }

    /** The rows of several matrices, one below another. */
    public static BitMatrix stack(int columns, List<BitMatrix> layers) {
        IntList first = new IntList();
        int blocks = 0;
        for (BitMatrix layer : layers) {
            for (int row = 0; row < layer.rows(); row++) {
                first.add(blocks + layer.begin(row));
            }
            blocks += layer.blocks();
        }
        first.add(blocks);
        BitMatrix all = allocate(columns, first.toArray());
        int filled = 0;
        for (BitMatrix layer : layers) {
            System.arraycopy(layer.words, 0, all.words, filled, layer.blocks());
            System.arraycopy(layer.bits, 0, all.bits, filled, layer.blocks());
            filled += layer.blocks();
        }
        return all;
    }

    public int blocks() {
        return words.length;
    }

    public int rows() {
        return firstBlock.length - 1;
    }

    public int columns() {
        return columns;
    }

    /** The number of ones. */
    public long entries() {
        long entries = 0;
        for (long block : bits) {
            entries += Long.bitCount(block);
        }
        return entries;
    }

    public int begin(int row) {
        return firstBlock[row];
    }

    public int end(int row) {
        return firstBlock[row + 1];
    }

    public int word(int block) {
        return words[block];
    }

    public long bits(int block) {
        return bits[block];
    }

    public int size(int row) {
        int size = 0;
        for (int block = begin(row); block < end(row); block++) {
            size += Long.bitCount(bits[block]);
        }
        return size;
    }

    public int[] sizes() {
        int[] sizes = new int[rows()];
        Arrays.setAll(sizes, this::size);
        return sizes;
    }

    public boolean has(int row, int column) {
        int block = Arrays.binarySearch(words, begin(row), end(row), column >> 6);
        return block >= 0 && (bits[block] >>> column & 1) != 0;
    }

    /** A mask of the columns that some row has. */
    public long[] usedColumns() {
        long[] mask = new long[(columns + 63) >> 6];
        for (int block = 0; block < words.length; block++) {
            mask[words[block]] |= bits[block];
        }
        return mask;
    }

    /** A row's columns, in rising order. */
    public int[] members(int row) {
        int[] members = new int[size(row)];
        int count = 0;
        for (int block = begin(row); block < end(row); block++) {
            for (long rest = bits[block]; rest != 0; rest &= rest - 1) {
                members[count++] = words[block] << 6 | Long.numberOfTrailingZeros(rest);
            }
        }
        return members;
    }

    /** Adds an amount to the total of each of a row's columns, and returns their number. */
    public int addTo(double[] totals, int row, double amount) {
        int count = 0;
        for (int block = begin(row); block < end(row); block++) {
            int base = words[block] << 6;
            count += Long.bitCount(bits[block]);
            for (long rest = bits[block]; rest != 0; rest &= rest - 1) {
                totals[base + Long.numberOfTrailingZeros(rest)] += amount;
            }
        }
        return count;
    }

    /** Whether its ones lie in runs so long that touching only their ends saves time. */
    public boolean hasLongRuns() {
        long ends = 0;
        for (long block : bits) {
            ends += Long.bitCount(block ^ block << 1);
        }
        return 4 * ends < 3 * entries();
    }

    /** A column of one row that another row lacks, or -1 if the other contains it. */
    public int missingFrom(int other, int row) {
        int theirs = begin(other);
        int theirEnd = end(other);
        for (int block = begin(row); block < end(row); block++) {
            while (theirs < theirEnd && words[theirs] < words[block]) {
                theirs++;
            }
            long missing = bits[block] & ~(theirs < theirEnd && words[theirs] == words[block] ? bits[theirs] : 0);
            if (missing != 0) {
                return words[block] << 6 | Long.numberOfTrailingZeros(missing);
            }
        }
        return -1;
    }

    /** The given rows, in the given order. */
    public BitMatrix select(int[] rows) {
        int[] first = new int[rows.length + 1];
        for (int i = 0; i < rows.length; i++) {
            first[i + 1] = first[i] + end(rows[i]) - begin(rows[i]);
        }
        BitMatrix selection = allocate(columns, first);
        for (int i = 0; i < rows.length; i++) {
            System.arraycopy(words, begin(rows[i]), selection.words, first[i], first[i + 1] - first[i]);
            System.arraycopy(bits, begin(rows[i]), selection.bits, first[i], first[i + 1] - first[i]);
        }
        return selection;
    }

    /** The columns in a mask, numbered anew from 0. */
    public BitMatrix keepColumns(long[] mask, Deadline deadline) {
        int[] keptBefore = new int[mask.length + 1];
        for (int word = 0; word < mask.length; word++) {
            keptBefore[word + 1] = keptBefore[word] + Long.bitCount(mask[word]);
        }
        int[] first = new int[firstBlock.length];
        IntList keptWords = new IntList();
        long[] keptBits = new long[16];
        for (int row = 0; row < rows(); row++) {
            deadline.checkAt(16 * row);
            int lastWord = -1;
            for (int block = begin(row); block < end(row); block++) {
                long kept = mask[words[block]];
                for (long rest = bits[block] & kept; rest != 0; rest &= rest - 1) {
                    int column = keptBefore[words[block]] + Long.bitCount(kept & (Long.lowestOneBit(rest) - 1));
                    if (column >> 6 != lastWord) {
                        lastWord = column >> 6;
                        keptWords.add(lastWord);
                        keptBits = keptWords.size() > keptBits.length
                                ? Arrays.copyOf(keptBits, 2 * keptBits.length)
                                : keptBits;
                    }
                    keptBits[keptWords.size() - 1] |= 1L << column;
                }
            }
            first[row + 1] = keptWords.size();
        }
        return new BitMatrix(
                keptBefore[mask.length], first, keptWords.toArray(), Arrays.copyOf(keptBits, keptWords.size()));
    }

    static BitMatrix allocate(int columns, int[] firstBlock) {
        int blocks = firstBlock[firstBlock.length - 1];
        return new BitMatrix(columns, firstBlock, new int[blocks], new long[blocks]);
    }

    /** Only for filling a matrix fresh from {@link #allocate}. */
    void put(int block, int word, long value) {
        words[block] = word;
        bits[block] = value;
    }
}
