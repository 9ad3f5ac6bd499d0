package org.csp.dsl.ui.map;

import java.util.List;
import org.csp.formats.maps.Site;
import org.csp.formats.results.CellSummary;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Plans;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the view shows of one result or workspace. It is worked out in the background and never changes.
 *
 * @param name how the view lists it
 * @param caption the result in a line
 * @param site the map
 * @param stations numbered from 1 in this order
 * @param service how they serve the robot, if there is a result
 * @param shades what each cell shows
 */
public record Scene(
        String name,
        String caption,
        Site site,
        List<Cell> stations,
        @Nullable Service service,
        Shades shades) {
    /**
     * The plans of a result.
     *
     * @param configurations the robot's
     * @param plans checked shortest plans to the stations
     * @param cells their summary
     */
    public record Service(List<Configuration> configurations, Plans plans, CellSummary cells) {}

    static Scene preview(String name, String caption, Site site) {
        return new Scene(name, caption, site, List.of(), null, new Shades(site));
    }

    Grid grid() {
        return site.grid();
    }
}
