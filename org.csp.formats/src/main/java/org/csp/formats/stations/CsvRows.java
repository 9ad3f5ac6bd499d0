package org.csp.formats.stations;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.csp.formats.io.CsvReader;
import org.csp.formats.io.CsvReader.Row;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.formats.stations.CsvColumn.Role;
import org.csp.solver.Cell;

/** Makes stations of the rows under one header. */
final class CsvRows {
    private static final Pattern TOTAL = Pattern.compile("((grand |sub)?totals?|sum|average|mean):?");

    private final Path file;
    private final Row header;
    private final CsvNumbers numbers;
    private final Map<Role, CsvColumn> columns = new EnumMap<>(Role.class);

    CsvRows(Path file, Row header, char separator) throws FileException {
        this.file = file;
        this.header = header;
        numbers = new CsvNumbers(file, separator);
        for (int index = 0; index < header.fields().size(); index++) {
            CsvColumn column = CsvColumn.of(index, header.field(index)).orElse(null);
            CsvColumn earlier = column == null ? null : columns.putIfAbsent(column.role(), column);
            if (column != null && earlier != null && column.role() != Role.NAME && column.role() != Role.HEADING) {
                throw fault(
                        header,
                        "the columns " + Words.quote(earlier.title()) + " and " + Words.quote(column.title())
                                + " mean the same; remove or rename one");
            }
        }
    }

    static boolean isHeader(List<String> titles) {
        Set<Role> roles = titles.stream()
                .flatMap(title -> CsvColumn.of(0, title).stream())
                .map(CsvColumn::role)
                .collect(Collectors.toSet());
        return roles.containsAll(List.of(Role.X, Role.Y)) || roles.containsAll(List.of(Role.POSE_X, Role.POSE_Y));
    }

    /** If a row gives the columns' units, takes them over. */
    boolean takeUnits(Row row) {
        List<CsvColumn> measured = columns.values().stream()
                .filter(column -> column.role().isNumber())
                .toList();
        boolean units = measured.stream().allMatch(column -> CsvNumbers.isUnit(unit(row, column)))
                && measured.stream().anyMatch(column -> !unit(row, column).isEmpty())
                && !(has(row, Role.NAME)
                        && measured.stream()
                                .allMatch(column -> unit(row, column).matches("|-")));
        if (units) {
            measured.stream()
                    .filter(column -> !unit(row, column).matches("|-"))
                    .forEach(column -> columns.put(column.role(), column.in(unit(row, column))));
        }
        return units;
    }

    StationEntry station(Row row) throws FileException {
        if (row.fields().size() > header.fields().size()) {
            throw fault(
                    row,
                    "this row has " + Words.count(row.fields().size(), "field") + ", but the header has "
                            + header.fields().size()
                            + "; name every column, and put quotes around a field that holds the separator");
        }
        refuseTotals(row);
        Optional<Cell> cell = Optional.empty();
        Optional<Pose> position = Optional.empty();
        boolean posed = has(row, Role.POSE_X) || has(row, Role.POSE_Y) || !columns.containsKey(Role.X);
        if (!posed || has(row, Role.X) && has(row, Role.Y)) {
            CsvColumn x = column(Role.X);
            CsvColumn y = column(Role.Y);
            if (numbers.countsCells(row, x) || numbers.countsCells(row, y)) {
                cell = Optional.of(new Cell(numbers.cell(row, x), numbers.cell(row, y)));
            } else {
                position = Optional.of(Pose.at(numbers.metres(row, x), numbers.metres(row, y)));
            }
        }
        if (posed) {
            position = Optional.of(
                    Pose.at(numbers.metres(row, column(Role.POSE_X)), numbers.metres(row, column(Role.POSE_Y))));
        }
        return new StationEntry(
                file,
                row.line(),
                cell,
                position,
                yaw(row),
                new DockLabel(
                        text(row, Role.NAME),
                        text(row, Role.TYPE),
                        text(row, Role.PLUGIN),
                        text(row, Role.FRAME),
                        text(row, Role.ID)),
                Optional.empty());
    }

    /** A field that is not blank, without the apostrophe that keeps a spreadsheet from running it. */
    Optional<String> text(Row row, Role role) {
        return Optional.ofNullable(columns.get(role))
                .map(column -> row.field(column.index()))
                .filter(field -> !CsvReader.trimmed(field).isEmpty())
                .map(field -> field.startsWith("'")
                                && CsvReader.FORMULA.matcher(field).lookingAt()
                        ? field.substring(1)
                        : field);
    }

    private Optional<Double> yaw(Row row) throws FileException {
        if (has(row, Role.YAW)) {
            return Optional.of(numbers.radians(row, column(Role.YAW)));
        }
        return text(row, Role.HEADING).filter(CsvNumbers::isNumber).isPresent()
                ? Optional.of(numbers.radians(row, column(Role.HEADING)))
                : Optional.empty();
    }

    /** Sums of coordinates may well lie on the map. */
    private void refuseTotals(Row row) throws FileException {
        List<String> words = row.fields().stream()
                .filter(field -> !field.isBlank() && !CsvNumbers.isNumber(field))
                .toList();
        boolean named =
                text(row, Role.PLACEMENT).isPresent() && text(row, Role.NAME).isPresent();
        if (!named
                && words.size() == 1
                && TOTAL.matcher(CsvColumn.folded(words.get(0))).matches()) {
            throw fault(
                    row,
                    "the row " + Words.quote(words.get(0)) + " looks like totals, not a station; remove or rename it");
        }
    }

    private boolean has(Row row, Role role) {
        return text(row, role).isPresent();
    }

    private CsvColumn column(Role role) throws FileException {
        CsvColumn column = columns.get(role);
        if (column == null) {
            throw fault(header, "the header has no column " + Words.quote(CsvColumn.folded(role.name())) + "; add it");
        }
        return column;
    }

    private static String unit(Row row, CsvColumn column) {
        return CsvColumn.folded(row.field(column.index())).replaceAll("[()\\[\\]]", "");
    }

    private FileException fault(Row row, String problem) {
        return new FileException(file, row.line(), problem);
    }
}
