package org.csp.results.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.csp.formats.io.CsvReader;
import org.csp.formats.io.Words;
import org.csp.formats.stations.DockLabel;
import org.csp.results.Dock;
import org.csp.results.Outcome;

/** Writes stations as CSV. */
public final class StationTable {

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\n]|^\\h|\\h$");
    private static final Pattern UNREADABLE = Pattern.compile("[\\p{Cc}&&[^\t\n]]");

    private StationTable() {}

    /** Each placement's docks. The pose is empty where cells have no size. Further columns are there if a dock needs them. */
    public static void write(List<Outcome> outcomes, Writer out) throws IOException {
        List<Dock> all =
                outcomes.stream().flatMap(outcome -> outcome.docks().stream()).toList();
        Map<String, Function<DockLabel, Optional<String>>> details = new LinkedHashMap<>();
        details.put("type", DockLabel::type);
        details.put("frame", DockLabel::frame);
        details.put("id", DockLabel::id);
        details.values()
                .removeIf(detail ->
                        all.stream().allMatch(dock -> detail.apply(dock.label()).isEmpty()));
        boolean anyExisting = all.stream().anyMatch(Dock::existing);
        boolean anyLoad = outcomes.stream().anyMatch(outcome -> outcome.loads().isPresent());
        out.write("placement,station,x,y,pose_x,pose_y,pose_yaw" + (anyExisting ? ",existing" : "")
                + (anyLoad ? ",load" : ""));
        out.write(details.isEmpty() ? "\n" : "," + String.join(",", details.keySet()) + "\n");
        for (Outcome outcome : outcomes) {
            String name = text(Words.printable(outcome.name()));
            for (Dock dock : outcome.docks()) {
                List<String> row = new ArrayList<>(List.of(name, text(dock.name())));
                row.add(dock.cell().x() + "," + dock.cell().y());
                row.addAll(dock.pose().map(Dock::digits).orElse(List.of("", "", "")));
                if (anyExisting) {
                    row.add(String.valueOf(dock.existing()));
                }
                if (anyLoad) {
                    row.add(outcome.loads()
                            .map(loads -> loads.of(dock.cell()).toPlainString())
                            .orElse(""));
                }
                details.values()
                        .forEach(detail ->
                                row.add(text(detail.apply(dock.label()).orElse(""))));
                out.write(String.join(",", row) + "\n");
            }
        }
    }

    private static String text(String value) {
        String readable = UNREADABLE.matcher(value).replaceAll(" ");
        String inert = CsvReader.FORMULA.matcher(readable).lookingAt() ? "'" + readable : readable;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
