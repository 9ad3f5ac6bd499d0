package org.csp.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.csp.dsl.syntax.ValueConverters;
import picocli.CommandLine.Option;

/** The folder of other people's maps and primitives, which docs/public-data.md lists. */
final class PublicData {
    static final String DEPOT = "ros/nav2/depot.yaml";
    static final String WAREHOUSE = "ros/nav2/warehouse.yaml";
    static final String HOSPITAL = "ros/aws_hospital/hospital.yaml";
    static final String PLANT = "ros/ipa_plant/map.yaml";
    static final String LATTICE = "primitives/nav2/diff_5cm_0.5m.json";

    private final Set<Path> reported = new HashSet<>();

    @Option(
            names = "--data",
            paramLabel = "FOLDER",
            description = "The files of docs/public-data.md. Default: ../shared/data.")
    private Path folder = Bench.ROOT.resolve("../shared/data").normalize();

    /** Says once of each missing file where to get it. A ROS map needs its image too. */
    boolean has(String... names) {
        List<Path> missing = Stream.of(names)
                .flatMap(name -> Stream.of(name, name.replace(".yaml", ".pgm")))
                .map(this::path)
                .filter(file -> !Files.isRegularFile(file))
                .toList();
        for (Path file : missing) {
            if (reported.add(file)) {
                System.err.println("bench: " + file
                        + " is missing, so its cases are skipped; docs/public-data.md says where to get it");
            }
        }
        return missing.isEmpty();
    }

    Path path(String name) {
        return folder.resolve(name).toAbsolutePath();
    }

    /** The file's path as a string of the language. */
    String quoted(String name) {
        return ValueConverters.quote(path(name).toString());
    }
}
