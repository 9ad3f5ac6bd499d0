package org.csp.formats.stations;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.csp.formats.io.FileException;
import org.csp.formats.io.FileNames;
import org.csp.formats.io.InputFiles;
import org.csp.formats.io.RosParameters;
import org.csp.formats.io.Sieve;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;
import org.csp.formats.io.YamlFiles;
import org.csp.formats.maps.Pose;

/** The docks that Nav2's docking server would load: from a dock database, or from its parameter file. */
final class Nav2Docks implements StationFile {
    private final List<StationEntry> docks = new ArrayList<>();
    private final List<Path> included = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();

    private Optional<DockingParameters> server = Optional.empty();

    private Nav2Docks() {}

    static Nav2Docks read(Path file, BufferedReader text) throws FileException {
        Nav2Docks found = new Nav2Docks();
        Reading reading = found.new Reading();
        Tree root = reading.root(file, text);
        if (reading.parameters.blocks().isEmpty() || root.find("docks").isPresent()) {
            reading.database(root);
        } else {
            DockingParameters server = DockingParameters.in(reading.parameters, root);
            for (Map.Entry<List<String>, FileException> repeat : reading.repeats.entrySet()) {
                if (server.dependsOn(repeat.getKey())) {
                    throw repeat.getValue();
                }
            }
            if (server.database().isEmpty() && server.node().find("docks").isEmpty()) {
                throw root.fault(
                        "no node in this parameter file has 'docks' or 'dock_database'; add one, or name the dock database");
            }
            found.load(server);
        }
        return found;
    }

    /** The server must have a database or a list of docks. */
    static Nav2Docks of(DockingParameters server) throws FileException {
        Nav2Docks found = new Nav2Docks();
        found.load(server);
        return found;
    }

    @Override
    public Optional<DockingParameters> server() {
        return server;
    }

    @Override
    public List<StationEntry> stations(String placement, Collection<String> others, Consumer<String> notes) {
        remarks.forEach(notes);
        return docks;
    }

    @Override
    public List<Path> included() {
        return included;
    }

    /** As in Nav2, a database wins over docks in the parameters. */
    private void load(DockingParameters server) throws FileException {
        this.server = Optional.of(server);
        Optional<Tree> database = server.database();
        Map<String, Tree> unused = server.posed();
        if (database.isPresent()) {
            Path file = locate(database.get());
            included.add(file);
            Reading reading = new Reading();
            reading.database(InputFiles.stream(file, (head, text) -> reading.root(file, text)));
            unused.values().forEach(dock -> passOver(dock, "'dock_database' is set"));
        } else {
            List<StationEntry> listed = new ArrayList<>();
            for (Map.Entry<String, Tree> dock : server.docks().entrySet()) {
                listed.add(entry(dock.getKey(), dock.getValue()));
                unused.remove(dock.getKey());
            }
            docks.addAll(StationEntry.withIdsForAllOrNone(listed));
            unused.values().forEach(dock -> passOver(dock, "'docks' does not list it"));
        }
        docks.replaceAll(dock -> dock.with(dock.label()
                .withPlugin(server.plugin(dock.label().type().orElse("")).or(dock.label()::plugin))));
    }

    /** Nav2 takes a relative path from its working folder, which is not known here. */
    private static Path locate(Tree written) throws FileException {
        Path beside = FileNames.resolve(written.file(), written.string());
        Path file = Files.exists(beside) ? beside : FileNames.resolve(Path.of("here"), written.string());
        if (!Files.exists(file)) {
            throw written.fault("'dock_database' names " + Words.quote(written.string())
                    + ", but there is no such file; correct the path, or name the database itself with --stations");
        }
        return file;
    }

    private void passOver(Tree dock, String cause) {
        remarks.add(FileNames.display(dock.file()) + ":" + dock.line() + ": " + dock.name()
                + " is left out, as Nav2 would not load it: " + cause);
    }

    private static StationEntry entry(String name, Tree dock) throws FileException {
        Pose pose = Pose.read(dock.get("pose", "[1.25, 3.5, 0.0]"));
        return new StationEntry(
                dock.file(),
                dock.line(),
                Optional.empty(),
                Optional.of(pose),
                Optional.of(pose.yaw()),
                StationEntry.label(Optional.of(name), dock),
                StationEntry.text(dock, "robot"));
    }

    /** One pass over one file. A database's docks leave the tree as soon as they are read. */
    private final class Reading implements Sieve {
        private final RosParameters parameters = new RosParameters();
        private final Map<List<String>, FileException> repeats = new LinkedHashMap<>();
        private final List<Tree> strays = new ArrayList<>();

        Tree root(Path file, BufferedReader text) throws FileException {
            List<Tree> documents = YamlFiles.documents(file, text, this, 2);
            if (documents.size() > 1 && !documents.get(1).fields().isEmpty()) {
                throw documents
                        .get(1)
                        .fault("a second document begins here, which Nav2 would not load; join it to the first");
            }
            return documents.get(0);
        }

        void database(Tree root) throws FileException {
            if (!repeats.isEmpty()) {
                throw repeats.values().iterator().next();
            }
            Tree rest = root.get("docks", "Nav2's dock database has");
            if (!rest.items().isEmpty() || rest.text() != null && !rest.text().isBlank()) {
                throw rest.wrong("a mapping from each dock's name to its type and pose");
            }
            // What an alias brought in has not passed the sieve.
            for (Map.Entry<String, Tree> dock : rest.fields().entrySet()) {
                docks.add(entry(dock.getKey(), dock.getValue()));
            }
            strays.stream()
                    .filter(stray -> rest.fields().values().stream().noneMatch(dock -> dock == stray))
                    .forEach(stray -> passOver(stray, "it does not stand directly under 'docks'"));
        }

        @Override
        public boolean keeps(List<String> path, Tree value) throws FileException {
            if (path.size() == 2 && path.get(0).equalsIgnoreCase("docks")) {
                docks.add(entry(path.get(1), value));
                return false;
            }
            if (value.fields().containsKey("pose")) {
                strays.add(value);
            }
            return parameters.keeps(path, value);
        }

        /** ROS lets a parameter be given twice, and many files do so for nodes that are of no concern here. */
        @Override
        public void repeated(List<String> path, FileException fault) {
            repeats.putIfAbsent(List.copyOf(path), fault);
        }
    }
}
