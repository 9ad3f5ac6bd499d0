package org.csp.results;

import java.util.Optional;
import org.csp.formats.maps.Pose;

/**
 * A sign that an answer, though true, is to another question than the user meant.
 *
 * @param code stable across versions, as a diagnostic's is
 * @param message the finding and the fix
 * @param cells how much of the floor it concerns
 * @param place where to look, in grid coordinates
 */
public record Caveat(String code, String message, long cells, Optional<Pose> place) {
    public static final String INVERTED_MAP = "inverted-map";
    public static final String COARSE_CELLS = "coarse-cells";
    public static final String MOSTLY_KEEPOUT = "mostly-keepout";
    public static final String TIGHT_FIT = "tight-fit";
    public static final String FLOOR_LEFT_OUT = "floor-left-out";
    public static final String SLIVER = "sliver";
    public static final String OPEN_EDGE = "open-edge";
    public static final String NO_DOCK_FITS = "no-dock-fits";

    /** As one line of a summary. */
    public String line() {
        return "warning: " + message + " [" + code + "]";
    }
}
