package org.csp.results.map;

import java.util.List;
import java.util.Optional;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.solver.Cell;
import org.csp.solver.Terms;

/** Finds the nearest place where a station may stand beside some others. */
interface Snap {
    /** The point and the reach are in cells. */
    Landing land(Pose at, double reach, List<Dock> others);

    /** What the placement's own clauses have against a station on a cell. */
    static Optional<String> against(Terms terms, Cell cell) {
        if (terms.forbidden().contains(cell.x(), cell.y())) {
            return Optional.of("'forbid' allows no station here");
        }
        return terms.candidates()
                .filter(zone -> !zone.contains(cell.x(), cell.y()))
                .map(zone -> "this is outside the 'candidate' places");
    }
}
