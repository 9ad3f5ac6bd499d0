package org.csp.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.csp.formats.io.Words;

/** Markdown tables. */
final class Table {
    private Table() {}

    static List<String> cells(String markdownRow) {
        return Stream.of(markdownRow.split("\\|")).skip(1).map(String::strip).toList();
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
