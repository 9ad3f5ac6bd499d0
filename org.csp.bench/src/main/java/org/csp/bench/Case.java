package org.csp.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One model of the benchmark.
 *
 * @param name for the table
 * @param model its text
 * @param limit our time limit in seconds; the peers always get 30
 */
record Case(String name, String model, int limit) {
    static Case of(String name, String workspace, String robot, String question, int limit) {
        return new Case(
                name,
                "workspace W { " + workspace + " }\nrobot R { " + robot + " }\nplacement P { workspace W  robot R  "
                        + question + " }\n",
                limit);
    }

    /** Saves the model where the next run finds it. */
    Path write() throws IOException {
        return Files.writeString(Files.createDirectories(Bench.WORK).resolve("case.csp"), model);
    }
}
