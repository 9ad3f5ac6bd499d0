package org.csp.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.io.FileNames;
import org.csp.formats.io.Words;
import org.csp.formats.stations.DockingParameters;
import org.csp.formats.stations.StationEntry;
import org.csp.results.Outcome;
import org.csp.results.export.DockDatabase;
import org.csp.results.export.DockingRobot;
import org.csp.results.export.DockingServer;
import org.jspecify.annotations.Nullable;

/** The files that {@code --docks} writes: a dock database and the docking server's parameters, for each robot that needs its own. */
final class DockFiles {
    private final List<ForRobot> files = new ArrayList<>();

    /**
     * What the user has said of their docks.
     *
     * @param uncounted those of their station file that did not count as stations
     * @param type for the stations that have none
     * @param server the docking server in their station file, if that holds parameters
     */
    record Own(List<StationEntry> uncounted, Optional<String> type, Optional<DockingParameters> server) {
        static Own ofType(@Nullable String type) {
            return new Own(List.of(), Optional.ofNullable(type), Optional.empty());
        }
    }

    private record ForRobot(DockingRobot robot, Path database, Optional<Path> server) {}

    /** The named file is for the robot whose pose is the station's, and for all that dock just as it does. */
    DockFiles(Path named, Placement placement, List<Integer> members, Targets targets) throws FileException {
        List<DockingRobot> robots = new ArrayList<>();
        for (int member : members) {
            robots.add(DockingRobot.of(placement.question(), member, placement.nav2(member)));
        }
        robots.sort(Comparator.comparingDouble(DockingRobot::beyond));
        targets.reserve(named);
        boolean device = targets.isDevice(named);
        for (DockingRobot robot : robots) {
            if (files.isEmpty() || !device && !docksAlike(robot, robots.get(0))) {
                Path database = files.isEmpty() ? named : ExportFiles.named(named, robot.name());
                Optional<Path> server = placement
                        .question()
                        .docks()
                        .filter(any -> !device)
                        .map(any -> ExportFiles.named(database, "server"));
                targets.reserve(files.isEmpty() ? null : database);
                targets.reserve(server.orElse(null));
                files.add(new ForRobot(robot, database, server));
            }
        }
    }

    void write(Outcome outcome, Own own, Targets targets, Console console) throws FileException {
        List<DockDatabase> databases = new ArrayList<>();
        // All are made first, since a file that is replaced may hold the present docks of several robots.
        for (ForRobot file : files) {
            DockingRobot robot = own.server()
                    .filter(any -> file == files.get(0))
                    .map(file.robot()::withServer)
                    .orElse(file.robot());
            DockDatabase database = new DockDatabase(outcome.docks(), own.uncounted(), own.type(), robot);
            database.keepLoadedDocks(file.server().isPresent());
            databases.add(database);
        }
        for (int index = 0; index < files.size(); index++) {
            write(files.get(index), databases.get(index), outcome, targets, console);
        }
        if (outcome.question().docks().isEmpty()) {
            console.tell(FileNames.display(files.get(0).database())
                    + ": warning: these poses were not checked for room or for a wall; give the placement a 'dock'"
                    + " to get docks that can be built [unchecked-docks]");
        }
    }

    private void write(ForRobot file, DockDatabase database, Outcome outcome, Targets targets, Console console)
            throws FileException {
        String name = FileNames.display(file.database());
        targets.write(file.database(), database::write);
        database.warnings().forEach(warning -> console.tell(name + ": warning: " + warning + " [present-docks]"));
        if (file != files.get(0)) {
            console.tell(name + ": the docks for " + Words.quote(file.robot().name()) + ", which cannot use "
                    + FileNames.display(files.get(0).database())
                    + (file.robot().beyond() > 0
                            ? ": it touches the charger "
                                    + Decimals.of(file.robot().beyond(), 3) + " m further in"
                            : ": its Nav2 parameters are others"));
        }
        if (file.server().isPresent()) {
            String serverName = FileNames.display(file.server().get());
            DockingServer server =
                    new DockingServer(outcome.question().docks().orElseThrow().spec(), database, file.database());
            targets.write(file.server().get(), server::write);
            console.tell(serverName + ": the docking server's parameters for " + name);
            server.warnings()
                    .forEach(warning -> console.tell(serverName + ": warning: " + warning + " [present-docks]"));
        }
    }

    private static boolean docksAlike(DockingRobot robot, DockingRobot other) {
        return robot.beyond() == other.beyond()
                && robot.overhang() == other.overhang()
                && robot.frame().equals(other.frame())
                && robot.server()
                        .map(DockingParameters::node)
                        .equals(other.server().map(DockingParameters::node));
    }
}
