package org.csp.results.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.Question;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Plans;
import org.csp.solver.State;

/**
 * An outcome or a bare site, made ready for a canvas. It is worked out in the background and never changes.
 *
 * @param floor the map
 * @param docks each with the number that it shows
 * @param shades what each cell shows
 * @param outcome what it is a picture of, unless it is a preview
 * @param worst the start state that needs the most
 */
public record Picture(Floor floor, List<Dock> docks, Shades shades, Optional<Outcome> outcome, Optional<State> worst) {
    /** For one robot, or for {@link org.csp.results.CellSummary#WHOLE_FLEET}. */
    public static Picture of(Outcome outcome, int member) {
        return of(new Floor(outcome.question()), outcome, member, outcome.docksToDraw());
    }

    static Picture of(Floor floor, Outcome outcome, int member, List<Dock> docksByCell) {
        Shades shades = new Shades(floor, outcome, member, docksByCell);
        Optional<State> worst = outcome.plans()
                .filter(plans -> !plans.stations().isEmpty() && plans.covered() > 0)
                .flatMap(Plans::furthest)
                .filter(state -> shades.members().contains(state.member()));
        return new Picture(floor, docksByCell, shades, Optional.of(outcome), worst);
    }

    public static Picture preview(Floor floor) {
        return new Picture(floor, List.of(), new Shades(floor), Optional.empty(), Optional.empty());
    }

    /** With its existing stations. */
    public static Picture preview(Question question) {
        Floor floor = new Floor(question);
        return new Picture(floor, Dock.existing(question), new Shades(floor), Optional.empty(), Optional.empty());
    }

    /** Whether there are service areas and needs to colour the cells by. */
    public boolean isServed() {
        return outcome.flatMap(Outcome::plans).isPresent() && !docks.isEmpty();
    }

    public Site site() {
        return floor.site();
    }

    public Grid grid() {
        return site().grid();
    }

    /** The number of the station on a cell, or 0. */
    public int numberAt(Cell cell) {
        return docks.stream()
                .filter(dock -> dock.cell().equals(cell))
                .mapToInt(Dock::number)
                .findFirst()
                .orElse(0);
    }

    /** In cells: how far a station's cell, or its charger and docked robots, reach from its {@link #position}. */
    public double radius(Dock dock) {
        return dock.shapes()
                .map(shapes -> Stream.concat(Stream.of(shapes.charger()), shapes.robots().stream())
                                .flatMap(shape -> shape.outline().stream())
                                .mapToDouble(shapes.pose()::distanceTo)
                                .max()
                                .orElseThrow()
                        / site().frame().orElseThrow().cell().doubleValue())
                .orElse(0.5);
    }

    /** Where a docked robot stands, on the grid. */
    public Pose position(Dock dock) {
        return dock.pose()
                .flatMap(pose -> site().frame().map(frame -> frame.toGrid(pose)))
                .orElse(Pose.at(dock.cell().x() + 0.5, dock.cell().y() + 0.5));
    }
}
