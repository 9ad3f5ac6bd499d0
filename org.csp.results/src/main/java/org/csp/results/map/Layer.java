package org.csp.results.map;

import org.csp.formats.io.Words;
import org.csp.solver.Measure;

/** What the free cells are coloured by. */
public enum Layer {
    AREAS,
    NEED,
    LEFT_OUT;

    public String label(Measure measure) {
        return switch (this) {
            case AREAS -> "Service areas";
            case NEED -> Words.sentence(measure + " to a station");
            case LEFT_OUT -> "States left out";
        };
    }
}
