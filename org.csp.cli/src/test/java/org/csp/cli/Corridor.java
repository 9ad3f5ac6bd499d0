package org.csp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A small site whose answers can be worked out by eye: a walled corridor, 9 cells by 1, from (-1 m, 2 m). */
final class Corridor {
    private Corridor() {}

    /** Its one station stands in the middle, at (1.75 m, 2.75 m), at most 4 steps from anywhere. */
    static Path write(Path folder) throws IOException {
        Files.writeString(
                folder.resolve("map.pgm"), "P2 11 3 1\n" + "0 ".repeat(12) + "1 ".repeat(9) + "0 ".repeat(12));
        Files.writeString(
                folder.resolve("map.yaml"),
                "image: map.pgm\nresolution: 0.5\norigin: [-1, 2, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n");
        return Files.writeString(
                folder.resolve("site.csp"),
                "workspace W { map \"map.yaml\" }\nplacement P { workspace W robot Turtlebot minimize stations within 4 steps }\n");
    }
}
