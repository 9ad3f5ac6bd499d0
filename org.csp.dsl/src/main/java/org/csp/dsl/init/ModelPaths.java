package org.csp.dsl.init;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.csp.dsl.files.Sources;
import org.csp.dsl.syntax.ValueConverters;
import org.csp.formats.io.Tree;
import org.csp.formats.nav2.PackageFiles;
import org.csp.formats.nav2.Warnings;

/**
 * Finds the files that a first model needs, and names them from its folder.
 *
 * @param model the file that is yet to be written
 * @param map the map's YAML file, beside which masks are often kept
 */
record ModelPaths(Path model, Path map) {
    /** A path that climbs more folders than this would break as easily as an absolute one, and is harder to read. */
    private static final int MOST_CLIMBS = 2;

    /** The file that a parameter names. */
    Optional<Path> locate(Tree parameter, Warnings warnings) {
        return PackageFiles.locate(
                parameter,
                Objects.requireNonNullElse(System.getenv("AMENT_PREFIX_PATH"), ""),
                map.toAbsolutePath().resolveSibling(""),
                warnings);
    }

    /** The string by which the model names a file: relative if the two are near each other, and so likely to move together. */
    String literal(Path named) {
        Path from = Sources.identity(model.toAbsolutePath().resolveSibling(""));
        Path target =
                Sources.identity(named.toAbsolutePath().resolveSibling("")).resolve(named.getFileName());
        Path shared = from;
        for (int climbs = 0; shared != null && climbs <= MOST_CLIMBS; climbs++) {
            if (target.startsWith(shared) && (climbs == 0 || shared.getNameCount() > 1)) {
                return ValueConverters.quote(
                        StreamSupport.stream(from.relativize(target).spliterator(), false)
                                .map(Path::toString)
                                .collect(Collectors.joining("/")));
            }
            shared = shared.getParent();
        }
        return ValueConverters.quote(target.toString());
    }
}
