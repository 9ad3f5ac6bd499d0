package org.csp.cli;

import java.nio.file.Path;
import java.util.List;
import org.csp.dsl.compile.Placement;
import org.csp.formats.results.Outcome;

/** The option that writes a result's diagram. */
final class DiagramOutput implements Output {
    @Override
    public void reserve(List<Placement> placements, List<Path> inputs) {}

    @Override
    public void write(List<Outcome> outcomes) {}
}
