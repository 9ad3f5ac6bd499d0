package org.csp.solver.internal.lattice;

import java.util.Arrays;
import org.csp.solver.Cell;
import org.csp.solver.Grid;

/** One bit per cell, with each row padded to whole words so that a map shifts 64 cells at a time. */
final class Bitmap {
    private final int height;
    private final int wordsPerRow;
    private final long[] words;

    private Bitmap(int height, int wordsPerRow, long[] words) {
        this.height = height;
        this.wordsPerRow = wordsPerRow;
        this.words = words;
    }

    /** Says something of each cell. */
    interface Cells {
        boolean has(int x, int y);
    }

    static Bitmap empty(Grid grid) {
        int wordsPerRow = (grid.width() + 63) >> 6;
        return new Bitmap(grid.height(), wordsPerRow, new long[wordsPerRow * grid.height()]);
    }

    /** Some of a grid's cells. */
    static Bitmap of(Grid grid, Cells cells) {
        Bitmap map = empty(grid);
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                if (cells.has(x, y)) {
                    map.words[y * map.wordsPerRow + (x >> 6)] |= 1L << x;
                }
            }
        }
        return map;
    }

    /** How far apart the numbers of two cells are when one is above the other. */
    int stride() {
        return wordsPerRow << 6;
    }

    int number(Cell cell) {
        return cell.y() * stride() + cell.x();
    }

    Cell cell(int number) {
        return new Cell(number % stride(), number / stride());
    }

    /** Any number is allowed; those off the map are not set. */
    boolean get(int cell) {
        int word = cell >>> 6;
        return word < words.length && (words[word] >>> cell & 1) != 0;
    }

    /** The bits of the 64 cells that share a word with one. */
    long wordAt(int cell) {
        return words[cell >>> 6];
    }

    int[] cells() {
        int[] cells = new int[count()];
        int found = 0;
        for (int word = 0; word < words.length; word++) {
            for (long rest = words[word]; rest != 0; rest &= rest - 1) {
                cells[found++] = word << 6 | Long.numberOfTrailingZeros(rest);
            }
        }
        return cells;
    }

    int count() {
        return Arrays.stream(words).mapToInt(Long::bitCount).sum();
    }

    Bitmap copy() {
        return new Bitmap(height, wordsPerRow, words.clone());
    }

    void addAll(Bitmap other) {
        Arrays.setAll(words, word -> words[word] | other.words[word]);
    }

    void add(int cell) {
        words[cell >>> 6] |= 1L << cell;
    }

    void remove(int cell) {
        words[cell >>> 6] &= ~(1L << cell);
    }

    /** Keeps the cells for which the other map, at an offset, has the given value. Off the map it has false. */
    Bitmap keepWhere(Bitmap other, Cell offset, boolean value) {
        int wordShift = offset.x() >> 6;
        int bitShift = offset.x() & 63;
        for (int y = 0; y < height; y++) {
            for (int column = 0; column < wordsPerRow; column++) {
                long low = other.word(column + wordShift, y + offset.y());
                long high = bitShift == 0 ? 0 : other.word(column + wordShift + 1, y + offset.y()) << -bitShift;
                long shifted = low >>> bitShift | high;
                words[y * wordsPerRow + column] &= value ? shifted : ~shifted;
            }
        }
        return this;
    }

    private long word(int column, int y) {
        return column >= 0 && column < wordsPerRow && y >= 0 && y < height ? words[y * wordsPerRow + column] : 0;
    }
}
