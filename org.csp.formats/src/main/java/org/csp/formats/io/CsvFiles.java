package org.csp.formats.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a table with a header line, as spreadsheets save it: with commas, tabs, or semicolons and decimal commas. */
public final class CsvFiles {
    private static final int MOST_CHARACTERS = 32 << 20;

    private CsvFiles() {}

    /** Each row maps the columns' names to its fields, empty ones aside. */
    public static List<Tree> parse(Path file, String text) throws FileException {
        if (text.length() > MOST_CHARACTERS) {
            throw new FileException(file, "the file is larger than the limit of 32 MiB for CSV; use a smaller one");
        }
        List<Tree> rows = new ArrayList<>();
        List<String> header = List.of();
        char separator = ',';
        int number = 0;
        for (String line : text.lines().toList()) {
            number++;
            if (line.matches("[\\s,;]*")) {
                continue;
            }
            if (header.isEmpty()) {
                separator = line.contains(";") ? ';' : line.contains("\t") ? '\t' : ',';
                header = split(line, separator);
                if (Decimals.parse(header.get(0)).isPresent()) {
                    throw new FileException(
                            file, number, "the table has no header; begin it with the columns' names, such as 'x,y'");
                }
            } else {
                rows.add(row(file, number, header, split(line, separator)));
            }
        }
        return rows;
    }

    private static Tree row(Path file, int line, List<String> header, List<String> values) throws FileException {
        if (values.size() > header.size()) {
            throw new FileException(
                    file,
                    line,
                    "this row has " + Words.count(values.size(), "field") + ", but the header has " + header.size()
                            + "; correct it");
        }
        Map<String, Tree> fields = new LinkedHashMap<>();
        for (int column = 0; column < values.size(); column++) {
            String value = values.get(column).replaceFirst("^([-+]?\\d+),(\\d+)$", "$1.$2");
            if (!value.isEmpty()) {
                fields.put(header.get(column), Tree.scalar(file, line, Words.quote(header.get(column)), value));
            }
        }
        return new Tree(file, line, "this row", null, List.of(), fields);
    }

    private static List<String> split(String line, char separator) {
        List<String> fields = new ArrayList<>();
        int from = 0;
        boolean quoted = false;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || line.charAt(at) == separator && !quoted) {
                fields.add(line.substring(from, at)
                        .strip()
                        .replaceFirst("^\"(.*)\"$", "$1")
                        .replace("\"\"", "\""));
                from = at + 1;
            } else if (line.charAt(at) == '"') {
                quoted = !quoted;
            }
        }
        return fields;
    }
}
