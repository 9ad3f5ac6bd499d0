package org.csp.formats.nav2;

import java.util.List;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;

/** Is told of whatever in a parameter file changes where the robot goes, or how fast, but is not modelled. */
@FunctionalInterface
public interface Warnings {
    Warnings IGNORED = warning -> {};

    void add(String warning);

    default void add(Tree parameter, String warning) {
        add(parameter.place() + ": " + warning);
    }

    /** One warning for several parameters, if there are any, with their names between its halves. */
    default void addForAll(List<Tree> parameters, String before, String after) {
        if (!parameters.isEmpty()) {
            add(
                    parameters.get(0),
                    before
                            + Words.some(parameters.stream()
                                    .map(Tree::name)
                                    .map(Warnings::lastPart)
                                    .distinct()
                                    .toList())
                            + after);
        }
    }

    private static String lastPart(String key) {
        return key.substring(key.lastIndexOf('.') + 1);
    }
}
