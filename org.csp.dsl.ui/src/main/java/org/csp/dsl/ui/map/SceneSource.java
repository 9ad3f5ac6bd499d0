package org.csp.dsl.ui.map;

import java.util.function.Supplier;

/**
 * A scene that is worked out only once it is chosen, since a large one takes seconds and memory.
 *
 * @param name how the view lists it
 * @param scene the work
 */
public record SceneSource(String name, Supplier<Scene> scene) {}
