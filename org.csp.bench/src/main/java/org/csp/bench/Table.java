package org.csp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csp.formats.io.Words;

/** Reads tab-separated files with a heading. */
final class Table {
    private Table() {}

    /** One line, by column name. */
    record Row(Map<String, String> cells) {
        String text(String column) {
            return cells.getOrDefault(column, "");
        }

        int number(String column) {
            return Integer.parseInt(text(column));
        }
    }

    static List<Row> read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        String[] columns = lines.get(0).split("\t");
        List<Row> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] values = line.split("\t");
            rows.add(new Row(IntStream.range(0, Math.min(columns.length, values.length))
                    .boxed()
                    .collect(Collectors.toMap(i -> columns[i], i -> values[i]))));
        }
        return rows;
    }

    static String markdownRow(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    static String markdownHeading(String... columns) {
        return markdownRow(List.of(columns)) + "|" + "---|".repeat(columns.length) + "\n";
    }

    static String standing(int best, int bound) {
        return (best == Measurement.NONE ? "none" : Words.number(best)) + " / " + Words.number(bound);
    }

    static String seconds(double seconds) {
        return Double.isInfinite(seconds) ? "" : String.format(Locale.ROOT, "%.1f", seconds);
    }
}
