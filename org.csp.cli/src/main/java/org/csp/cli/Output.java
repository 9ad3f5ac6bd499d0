package org.csp.cli;

import java.nio.file.Path;
import java.util.List;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.results.Outcome;

/** A group of {@code csp place} options that write files. */
interface Output {
    /** Checks, before any solving, that the requested files can be written and make sense for these placements. */
    void reserve(List<Placement> placements, List<Path> inputs) throws FileException, BadInput;

    /** Writes the requested files. There is at least one outcome. */
    void write(List<Outcome> outcomes) throws FileException;
}
