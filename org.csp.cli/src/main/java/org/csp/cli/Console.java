package org.csp.cli;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * What a command has of the world outside.
 *
 * @param out results
 * @param err diagnostics and progress
 * @param stopRequests begins to catch Ctrl-C, and gives the flag that it sets
 */
record Console(PrintWriter out, PrintWriter err, Supplier<BooleanSupplier> stopRequests) {
    /** Writes a line to standard error at once. */
    void tell(String line) {
        err.print(line + "\n");
        err.flush();
    }
}
