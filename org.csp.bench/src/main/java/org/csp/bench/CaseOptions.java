package org.csp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Chooses among the plain cases: one robot, counted in steps. */
final class CaseOptions {
    @Option(names = "--data", paramLabel = "FOLDER", description = "Public maps. Default: ../shared/data.")
    private Path data = Bench.DEFAULT_DATA;

    @Option(names = "--only", paramLabel = "TEXT", description = "Run the cases whose name holds this text.")
    private String only = "";

    List<Case> selected() throws IOException {
        List<Case> cases = new ArrayList<>();
        Path tables = data.resolveSibling("accept/cases");
        if (Files.isDirectory(data) && Files.isDirectory(tables)) {
            cases.addAll(Case.fromTable(tables.resolve("maps.tsv"), data));
            cases.addAll(Case.fromTable(tables.resolve("scale.tsv"), data));
            cases.addAll(Case.scanned(data));
        } else {
            System.err.println("bench: public maps are skipped, as " + data + " or " + tables + " is absent");
        }
        cases.addAll(Case.floors());
        return cases.stream().filter(each -> each.name().contains(only)).toList();
    }
}
