package org.csp.cli;

import java.nio.file.Path;
import java.util.List;
import org.csp.design.DiagramFiles;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.results.Outcome;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that writes a result's diagram. */
final class DiagramOutput implements Output {
    @Option(
            names = "--diagram",
            paramLabel = "FILE.aird",
            description = "Write a Sirius diagram of each placement, with its model beside it as FILE.cspresult.")
    private @Nullable Path file;

    private @Nullable DiagramFiles reserved;

    @Override
    public void reserve(List<Placement> placements, List<Path> inputs) throws FileException {
        reserved = file == null ? null : DiagramFiles.reserve(file, inputs);
    }

    @Override
    public void write(List<Outcome> outcomes) throws FileException {
        if (reserved != null) {
            reserved.write(outcomes);
        }
    }
}
