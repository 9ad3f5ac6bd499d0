package org.csp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * An aisle of 10 cells by 1, whose answers can be worked out by eye. A Cart spends 0.1 on a step east and 0.2 on a step
 * west, so from a station at x = 6 both ends are 0.6 away. A Sled goes east for nothing, and west for 1.
 */
final class Aisle {
    private static final String SITE = """
            workspace W { size 10 by 1  cell 1 m  zone East (7, 0) to (9, 0) }
            robot Cart {
                stationary still  battery 2
                primitive east { pre still  post (1, 0) still  intermediate (0, 0), (1, 0)  cost 0.1 }
                primitive west { pre still  post (-1, 0) still  intermediate (0, 0), (-1, 0)  cost 0.2 }
            }
            robot Sled {
                stationary idle
                primitive slide { pre idle  post (1, 0) idle  intermediate (0, 0), (1, 0)  cost 0 }
                primitive haul { pre idle  post (-1, 0) idle  intermediate (0, 0), (-1, 0) }
            }
            robot Hare {
                stationary still  rotate
                primitive hop { pre still  post (1, 0) still  intermediate (0, 0), (1, 0) }
                primitive leap { pre still  post (2, 0) still  intermediate (0, 0), (1, 0), (2, 0)  inside East }
            }
            """;

    private Aisle() {}

    /** A model with one placement, P, on line 17. */
    static Path write(Path folder, String clauses) throws IOException {
        return Files.writeString(folder.resolve("aisle.csp"), SITE + "placement P { workspace W  " + clauses + " }\n");
    }

    /** Runs a command on that model. A word that begins with @ names a file in the folder. */
    static Invocation run(Path folder, String clauses, String command) throws IOException {
        return Invocation.of(Stream.concat(
                        Arrays.stream(command.split(" +"))
                                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word),
                        Stream.of(write(folder, clauses)))
                .toArray());
    }
}
