package org.csp.results.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.RosMap;
import org.csp.formats.maps.Scan;
import org.csp.formats.maps.Site;

/** Small ROS maps with pixels of 0.1 m. */
final class Scans {
    private Scans() {}

    /** Rows run from the top; '.' is free, '#' occupied and '?' unknown. */
    static Site site(Path folder, String cell, String origin, String... rows) throws IOException, FileException {
        String greys =
                String.join("\n", rows).replace(".", "254 ").replace("#", "0 ").replace("?", "205 ");
        Files.writeString(folder.resolve("scan.pgm"), "P2 " + rows[0].length() + " " + rows.length + " 255\n" + greys);
        Path yaml = Files.writeString(
                folder.resolve("scan.yaml"),
                "image: scan.pgm\nresolution: 0.1\norigin: [" + origin
                        + "]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n");
        return Scan.read(RosMap.read(yaml)).toSite(new BigDecimal(cell));
    }
}
