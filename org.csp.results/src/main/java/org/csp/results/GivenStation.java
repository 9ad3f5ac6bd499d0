package org.csp.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.csp.formats.maps.Pose;
import org.csp.formats.stations.DockLabel;
import org.csp.solver.Cell;
import org.csp.solver.Problem;

/**
 * A station that the user has, with all that they said of it.
 *
 * @param cell where it counts as standing
 * @param position in the map frame
 * @param yaw in the map frame
 * @param label its name, type and id
 */
public record GivenStation(Cell cell, Optional<Pose> position, Optional<Double> yaw, DockLabel label) {
    boolean isCellOnly() {
        return position.isEmpty() && yaw.isEmpty() && label.equals(DockLabel.NONE);
    }

    /** With a declared dock, each must have its whole pose. The first on a cell counts for it. */
    static Question built(List<GivenStation> given, Question question) {
        return question.docks()
                .map(docks -> {
                    Map<Cell, Pose> poses = new HashMap<>();
                    given.forEach(station -> poses.putIfAbsent(station.cell, station.pose()));
                    Problem problem = question.problem();
                    return question.with(problem.with(problem.terms().withDocks(docks.withBuilt(poses))));
                })
                .orElse(question);
    }

    private Pose pose() {
        return new Pose(position.orElseThrow().x(), position.orElseThrow().y(), yaw.orElseThrow());
    }

    /** The stations, and then the rest of the docks that were worked out for the cells. No two have one name. */
    static List<Dock> docks(List<GivenStation> given, List<Dock> workedOut, Question question) {
        if (given.stream().allMatch(GivenStation::isCellOnly)) {
            return workedOut;
        }
        Map<Cell, Dock> byCell = new LinkedHashMap<>();
        workedOut.forEach(dock -> byCell.put(dock.cell(), dock));
        List<Dock> docks = new ArrayList<>();
        given.forEach(station -> docks.add(station.over(Objects.requireNonNull(byCell.get(station.cell)), question)));
        given.forEach(station -> byCell.remove(station.cell));
        docks.addAll(byCell.values());
        return distinctlyNamed(docks);
    }

    /** What the user left unsaid is as it was worked out. */
    private Dock over(Dock workedOut, Question question) {
        double turn = question.site().frame().map(known -> known.origin().yaw()).orElse(0.0);
        Optional<Pose> pose = workedOut.pose().map(centre -> {
            Pose at = position.orElse(centre);
            return new Pose(at.x(), at.y(), yaw.orElse(centre.yaw()));
        });
        double onGrid = yaw.map(own -> Pose.wrapped(own - turn)).orElse(workedOut.yaw());
        return new Dock(
                workedOut.number(),
                cell,
                onGrid,
                pose,
                workedOut.existing(),
                label,
                question.docks().flatMap(docks -> pose.map(docks::shapes)),
                Optional.empty());
    }

    /** A name of the user's stays with the first dock that has it. */
    private static List<Dock> distinctlyNamed(List<Dock> docks) {
        Set<String> unclaimed = new HashSet<>();
        docks.forEach(dock -> dock.label().name().ifPresent(unclaimed::add));
        Set<String> taken = new HashSet<>(unclaimed);
        Map<String, Integer> repeats = new HashMap<>();
        List<Dock> named = new ArrayList<>();
        for (Dock dock : docks) {
            String name = dock.name();
            boolean own = dock.label().name().isPresent() && unclaimed.remove(name);
            while (!own && !taken.add(name)) {
                name = dock.name() + "_" + (1 + repeats.merge(dock.name(), 1, Integer::sum));
            }
            named.add(new Dock(
                    dock.number(),
                    dock.cell(),
                    dock.yaw(),
                    dock.pose(),
                    dock.existing(),
                    dock.label().withName(name),
                    dock.shapes(),
                    dock.fault()));
        }
        return named;
    }
}
