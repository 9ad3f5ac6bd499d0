package org.csp.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.csp.docks.PartialPose;
import org.csp.docks.SiteDocks;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.formats.stations.DockLabel;
import org.csp.formats.stations.StationEntry;
import org.csp.results.GivenStation;
import org.csp.results.Snapping;
import org.csp.solver.Cell;

/** Puts the user's stations on a placement's grid, and tells of each that does not count just as it was given. */
final class StationList {
    private static final int MOST_NOTES = 50;

    private final Site site;
    private final Snapping snapping;
    private final Optional<SiteDocks> docks;
    private final Console console;
    private final List<GivenStation> stations = new ArrayList<>();
    private final Map<Cell, String> titles = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private boolean toldOfOtherCells;
    private int unsaid;
    private int said;

    StationList(Placement placement, Console console) {
        this.site = placement.site();
        this.snapping = new Snapping(placement.problem());
        this.docks = placement.question().docks();
        this.console = console;
    }

    void add(StationEntry entry) throws FileException {
        try {
            Cell cell = add(new Spot(entry.cell(), entry.position()), entry.title(), entry.yaw(), entry.label());
            if (!toldOfOtherCells && !entry.cell().orElse(cell).equals(cell)) {
                toldOfOtherCells = true;
                note("the file puts " + entry.title() + " in cell "
                        + entry.cell().orElseThrow() + ", but its pose lies in " + cell
                        + "; where the two differ, the pose counts");
            }
        } catch (BadInput cause) {
            throw entry.fault(String.valueOf(cause.getMessage()));
        }
        if (entry.label().name().filter(name -> !names.add(name)).isPresent()) {
            note(entry.title() + " is given again on line " + entry.line()
                    + "; both count, and that one's name gets a number");
        }
    }

    void add(Spot spot) throws BadInput {
        try {
            add(spot, "the --station", Optional.empty(), DockLabel.NONE);
        } catch (BadInput cause) {
            throw new BadInput("--station: " + cause.getMessage());
        }
    }

    void note(String text) {
        console.tell("csp: note: " + text);
    }

    List<GivenStation> finish() {
        if (unsaid > 0) {
            note("and " + Words.number(unsaid) + " more that were moved or share a cell");
        }
        return stations;
    }

    private Cell add(Spot spot, String title, Optional<Double> yaw, DockLabel label) throws BadInput {
        GivenStation station = docks.isPresent()
                ? docked(docks.get(), spot, yaw, label)
                : new GivenStation(spot.in(site, snapping), spot.position(), yaw, label);
        Cell cell = station.cell();
        station.position()
                .map(position ->
                        docks.map(known -> known.shapes(position).staging()).orElse(position))
                .filter(end -> site.frame()
                        .filter(frame -> !frame.cellAt(end).equals(cell))
                        .isPresent())
                .ifPresent(end -> noteOneOfMany("the robot cannot be at " + end.inMetres() + ", so " + title
                        + " counts as " + (docks.isPresent() ? "staged " : "") + "in cell " + site.describe(cell)));
        String earlier = titles.putIfAbsent(cell, title);
        if (earlier != null) {
            noteOneOfMany(title + " shares cell " + cell + " with " + earlier + ", so they count as one station");
        }
        stations.add(station);
        return cell;
    }

    /** A position is the docked robot's base, and a cell is the staging cell. */
    private GivenStation docked(SiteDocks declared, Spot spot, Optional<Double> yaw, DockLabel label) throws BadInput {
        Optional<Cell> named = spot.position().isPresent() ? Optional.empty() : Optional.of(spot.in(site, snapping));
        Pose pose = new PartialPose(spot.position(), named, yaw).complete(declared);
        Optional<Cell> staging = declared.site(pose);
        return new GivenStation(
                staging.isPresent() ? staging.get() : spot.in(site, snapping),
                Optional.of(pose),
                Optional.of(pose.yaw()),
                label);
    }

    private void noteOneOfMany(String text) {
        if (said < MOST_NOTES) {
            said++;
            note(text);
        } else {
            unsaid++;
        }
    }
}
