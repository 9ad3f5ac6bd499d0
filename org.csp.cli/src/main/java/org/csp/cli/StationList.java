package org.csp.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.csp.docks.DockSpec;
import org.csp.docks.PartialPose;
import org.csp.docks.SiteDocks;
import org.csp.dsl.compile.DockSpecs;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.formats.stations.DockLabel;
import org.csp.formats.stations.DockingParameters;
import org.csp.formats.stations.StationEntry;
import org.csp.results.GivenStation;
import org.csp.results.Snapping;
import org.csp.solver.Cell;

/** Puts the user's stations on a placement's grid, and tells of each that does not count just as it was given. */
final class StationList {
    private static final int MOST_NOTES = 50;
    /** In metres. */
    private static final double SAME_APPROACH = 0.005;

    private final Site site;
    private final Snapping snapping;
    private final Optional<SiteDocks> docks;
    private final List<String> fleet;
    private final Console console;
    private final List<GivenStation> stations = new ArrayList<>();
    private final Map<Cell, String> titles = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> comparedTypes = new HashSet<>();
    private boolean toldOfOtherCells;
    private int unsaid;
    private int said;

    StationList(Placement placement, Console console) {
        this.site = placement.site();
        this.snapping = new Snapping(placement.problem());
        this.docks = placement.question().docks();
        this.fleet = RobotOption.names(placement);
        this.console = console;
    }

    /** {@code server} is the one that loads the entry, if the file holds its parameters. */
    void add(StationEntry written, Optional<DockingParameters> server) throws FileException {
        StationEntry entry = docks.isPresent() && server.isPresent() ? staged(written, server.get()) : written;
        Optional<Pose> position = entry.position()
                .map(at -> entry.yaw()
                        .map(yaw -> new Pose(at.x(), at.y(), yaw).ahead(-beyond(entry)))
                        .orElse(at));
        try {
            Cell cell = add(new Spot(entry.cell(), position), entry.title(), entry.yaw(), entry.label());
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

    /** The entry with its yaw toward the wall. The first of each type tells where the server enters it otherwise than the model. */
    private StationEntry staged(StationEntry entry, DockingParameters server) throws FileException {
        String type = entry.label().type().orElse("");
        if (comparedTypes.add(type)) {
            DockSpec spec = docks.orElseThrow().spec();
            String these = "the docks of type " + Words.quote(type);
            double offset =
                    server.stagingOffset(type).map(BigDecimal::doubleValue).orElse(-DockSpecs.APPROACH);
            double approach = Math.abs(offset) - beyond(entry);
            if (offset > 0) {
                note(these + " have a positive staging_x_offset, so their yaws point away from the wall;"
                        + " here, and in what is written, they are turned toward it");
            }
            if (Math.abs(approach - spec.approach()) > SAME_APPROACH) {
                note("Nav2 stages " + these + " " + Decimals.of(Math.abs(offset), 3)
                        + " m out, but they are judged by the model's" + " approach; to judge Nav2's, write 'approach "
                        + Decimals.of(Math.max(0, approach), 3) + " m'");
            }
            if (server.entersBackward(type) != spec.backward()) {
                String way = spec.backward() ? "forward" : "backward";
                note("Nav2 enters " + these + " " + way
                        + ", but they are judged as the model enters them; to judge Nav2's" + " way, write 'enter "
                        + way + "'");
            }
        }
        return server.facingItsWall(entry);
    }

    /** How far past the station's pose the entry's lies, because it is that of a shorter robot of the fleet. */
    private double beyond(StationEntry entry) {
        int member = entry.robot().map(fleet::indexOf).orElse(-1);
        return docks.filter(any -> member >= 0)
                .map(known -> known.beyond(member))
                .orElse(0.0);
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
