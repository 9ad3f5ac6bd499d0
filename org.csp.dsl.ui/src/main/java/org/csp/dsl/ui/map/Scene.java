package org.csp.dsl.ui.map;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.csp.dsl.compile.Placement;
import org.csp.formats.maps.Site;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.Terms;
import org.csp.solver.Zone;
import org.jspecify.annotations.Nullable;

/**
 * Everything that the view shows of one result or workspace. It is worked out in the background and never changes.
 *
 * @param caption the result in a line
 * @param site the map
 * @param stations numbered from 1 in this order
 * @param existing those that are built already
 * @param zones what is drawn over the cells
 * @param service how the stations serve the robots, if there is a result
 * @param shades what each cell shows
 */
public record Scene(
        String caption,
        Site site,
        List<Cell> stations,
        Set<Cell> existing,
        Zones zones,
        @Nullable Service service,
        Shades shades) {
    /**
     * The plans of a result.
     *
     * @param problem what was asked
     * @param members the robots that are shown
     * @param plans checked plans to the stations, or where there are none, to every site
     * @param toSites whether it is the latter
     */
    public record Service(Problem problem, List<Integer> members, Plans plans, boolean toSites) {}

    /** A site with its zones and terms, and no result. */
    static Scene preview(String caption, Site site, Map<String, Zone> named, Terms terms) {
        return new Scene(
                caption,
                site,
                terms.existing(),
                Set.copyOf(terms.existing()),
                new Zones(named, terms),
                null,
                new Shades(site));
    }

    static Scene preview(String caption, Placement placement) {
        return preview(
                caption,
                placement.geometry().site(),
                placement.geometry().zones(),
                placement.problem().terms());
    }

    /** This preview with a result. */
    Scene with(List<Cell> placed, Service served, Shades shaded) {
        return new Scene(caption, site, placed, existing, zones, served, shaded);
    }

    /** Whether there are service areas and needs to colour the cells by. */
    boolean isServed() {
        return service != null && !service.toSites() && !stations.isEmpty();
    }

    Grid grid() {
        return site.grid();
    }
}
