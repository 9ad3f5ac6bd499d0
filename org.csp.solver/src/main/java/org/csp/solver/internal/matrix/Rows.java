package org.csp.solver.internal.matrix;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.internal.util.IntList;

/**
 * What a cover must do.
 *
 * @param matrix each row lists the columns that hit it
 * @param demands how many different columns each row needs, from 1
 */
public record Rows(BitMatrix matrix, int[] demands) {
    /** Each row needs one column. */
    public static Rows once(BitMatrix matrix) {
        int[] demands = new int[matrix.rows()];
        Arrays.fill(demands, 1);
        return new Rows(matrix, demands);
    }

    /** These rows, and below them some more. */
    public Rows plus(Rows more) {
        return new Rows(
                BitMatrix.stack(matrix.columns(), List.of(matrix, more.matrix)),
                IntStream.concat(Arrays.stream(demands), Arrays.stream(more.demands))
                        .toArray());
    }

    /** Whether one column is enough for every row. */
    public boolean isPlain() {
        return Arrays.stream(demands).allMatch(demand -> demand == 1);
    }

    /** Whether some row has fewer columns than it needs. */
    public boolean isHopeless() {
        return IntStream.range(0, demands.length).anyMatch(row -> matrix.size(row) < demands[row]);
    }

    /** The same rows, with some columns left empty. */
    public Rows without(BitSet columns) {
        if (columns.isEmpty()) {
            return this;
        }
        return over(BitMatrix.stack(
                matrix.columns(),
                IntStream.range(0, demands.length)
                        .mapToObj(row -> BitMatrix.of(
                                matrix.columns(),
                                Arrays.stream(matrix.members(row))
                                        .filter(column -> !columns.get(column))
                                        .toArray()))
                        .toList()));
    }

    public Rows select(int[] rows) {
        return new Rows(matrix.select(rows), IntList.pick(demands, rows));
    }

    /** The same rows over other columns. */
    Rows over(BitMatrix other) {
        return new Rows(other, demands);
    }
}
