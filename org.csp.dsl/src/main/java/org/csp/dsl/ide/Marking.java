package org.csp.dsl.ide;

import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;

/**
 * A rectangle or a station that a model writes out, and that a picture lets the user take hold of.
 *
 * @param kind what it is
 * @param title its clause's first words, such as "zone Office"
 * @param box where it lies
 * @param file where it is written
 * @param span its text there
 * @param element its patch, or a station's point
 */
public record Marking(Kind kind, String title, Box box, Path file, Span span, EObject element) {
    @Override
    public String toString() {
        return title + " " + box;
    }

    /** Each is named after its keyword. */
    public enum Kind {
        OBSTACLE,
        ZONE,
        FORBID,
        CANDIDATE,
        EXEMPT,
        EXISTING;

        /** Otherwise it is written in a placement. */
        public boolean isInWorkspace() {
            return this == OBSTACLE || this == ZONE;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
