package org.csp.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csp.docks.DockShapes;
import org.csp.docks.Inspection;
import org.csp.docks.SiteDocks;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Pose;
import org.csp.formats.stations.DockLabel;
import org.csp.solver.Cell;
import org.csp.solver.Plans;
import org.csp.solver.Problem;

/**
 * A station with the way that it faces.
 *
 * @param number from 1, in the order of the stations
 * @param cell where plans end: where it stands, or with a declared dock, its staging cell
 * @param yaw relative to the grid
 * @param pose in the map frame, if the cells have a size; with a declared dock, the docked robot's base
 * @param existing whether it is built already
 * @param label what the user's own file calls it
 * @param shapes the floor that it takes up, in the map frame, if the placement declares a dock
 * @param fault why it cannot be built, if it is the user's own and breaks a rule of that dock
 */
public record Dock(
        int number,
        Cell cell,
        double yaw,
        Optional<Pose> pose,
        boolean existing,
        DockLabel label,
        Optional<DockShapes> shapes,
        Optional<Inspection> fault) {
    /** A bare cell that no file has named. */
    public Dock(int number, Cell cell, double yaw, Optional<Pose> pose, boolean existing) {
        this(number, cell, yaw, pose, existing, DockLabel.NONE, Optional.empty(), Optional.empty());
    }

    /** One for each of the plans' stations, in their order. */
    public static List<Dock> all(Question question, Plans plans) {
        if (question.docks().isPresent()) {
            return declared(question, plans.stations());
        }
        Facing facing = new Facing(question, plans.starts());
        List<Dock> docks = new ArrayList<>();
        for (Cell cell : plans.stations()) {
            double yaw = facing.at(cell);
            docks.add(new Dock(
                    docks.size() + 1,
                    cell,
                    Pose.wrapped(yaw),
                    question.site().frame().map(frame -> frame.centre(cell, yaw).rounded()),
                    exists(question.problem(), cell)));
        }
        return docks;
    }

    /** Of the placement's declared dock, whose positions these staging cells must be. */
    static List<Dock> declared(Question question, List<Cell> cells) {
        SiteDocks known = question.docks().orElseThrow();
        List<Dock> docks = new ArrayList<>();
        for (Cell cell : cells) {
            Pose pose = known.pose(cell).orElseThrow();
            docks.add(new Dock(
                    docks.size() + 1,
                    cell,
                    question.site().frame().orElseThrow().toGrid(pose).yaw(),
                    Optional.of(pose),
                    exists(question.problem(), cell),
                    DockLabel.NONE,
                    Optional.of(known.shapes(pose)),
                    Optional.empty()));
        }
        return docks;
    }

    /** The stations that a question names. */
    public static List<Dock> existing(Question question) {
        List<Cell> cells = question.problem().terms().existing();
        return question.docks().isPresent() ? declared(question, cells) : unposed(question.problem(), cells);
    }

    public Dock numbered(int other) {
        return new Dock(other, cell, yaw, pose, existing, label, shapes, fault);
    }

    /** Facing nowhere. */
    static List<Dock> unposed(Problem problem, List<Cell> cells) {
        return IntStream.range(0, cells.size())
                .mapToObj(index ->
                        new Dock(index + 1, cells.get(index), 0, Optional.empty(), exists(problem, cells.get(index))))
                .toList();
    }

    /** Whether a station is built already. */
    static boolean exists(Problem problem, Cell cell) {
        return Collections.binarySearch(problem.terms().existing(), cell) >= 0;
    }

    Dock inspected(Inspection inspection) {
        Optional<Inspection> found = Optional.of(inspection).filter(any -> !inspection.isSound());
        return new Dock(number, cell, yaw, pose, existing, label, shapes, found);
    }

    /** Its name in every file. */
    public String name() {
        return label.name().orElse("dock_" + number);
    }

    /** A pose's x, y and yaw for a file, each with a point and every digit, so that the user's own come back unchanged. */
    public static List<String> digits(Pose pose) {
        return DoubleStream.of(pose.x(), pose.y(), pose.yaw())
                .mapToObj(value -> Decimals.plain(BigDecimal.valueOf(value)))
                .map(text -> text.contains(".") ? text : text + ".0")
                .toList();
    }
}
