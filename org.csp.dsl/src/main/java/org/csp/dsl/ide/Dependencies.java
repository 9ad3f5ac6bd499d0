package org.csp.dsl.ide;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import org.csp.dsl.files.Sources;

/**
 * The files whose change may change a model's problems.
 *
 * @param named those that the model or its imports name
 */
public record Dependencies(Set<Path> named) {
    /** A map's own file may name an image, so whatever lies beside a map counts too. */
    public boolean include(Path changed) {
        if (named.isEmpty()) {
            return false;
        }
        Path file = Sources.identity(changed);
        return named.contains(file)
                || !ModelFiles.isModel(file)
                        && named.stream()
                                .anyMatch(map ->
                                        !ModelFiles.isModel(map) && Objects.equals(map.getParent(), file.getParent()));
    }
}
