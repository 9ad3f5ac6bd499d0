package org.csp.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * What a gesture does to a model.
 *
 * @param file the one that changes, which may be an imported one
 * @param edits to that file
 * @param basis the texts that the gesture was made on; if any differs by now, the edits must not be applied
 * @param result the model afterwards, which has no errors
 */
public record Change(Path file, List<Edit> edits, Map<Path, String> basis, Draft result) {}
