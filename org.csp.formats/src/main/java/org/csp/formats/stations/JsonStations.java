package org.csp.formats.stations;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.csp.formats.io.FileException;
import org.csp.formats.io.JsonFiles;
import org.csp.formats.io.Sieve;
import org.csp.formats.io.Tree;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;
import org.csp.solver.Limits;

/** The stations of a result, a judgement or a policy. Plans and tables, which may fill gigabytes, are skipped. */
final class JsonStations implements StationFile {
    private static final Set<String> NEEDED = Set.of("placements", "name", "stations", "cell", "origin");

    private final Path file;
    private final Map<String, List<StationEntry>> byPlacement = new LinkedHashMap<>();

    /** Those of the placement that is being read. */
    private final List<StationEntry> pending = new ArrayList<>();

    private JsonStations(Path file) {
        this.file = file;
    }

    static JsonStations read(Path file, BufferedReader text) throws FileException {
        JsonStations stations = new JsonStations(file);
        Tree root = JsonFiles.parse(file, text, stations.new OneByOne());
        if (root.find("stations").isPresent()) {
            stations.finish(root);
        } else {
            requireList(root.get("placements", "'csp place --json' writes"));
        }
        return stations;
    }

    @Override
    public List<StationEntry> stations(String placement, Collection<String> others, Consumer<String> notes)
            throws FileException {
        if (byPlacement.size() > 1 && !byPlacement.containsKey(placement)) {
            throw StationFile.noneFor(file, placement, byPlacement.keySet());
        }
        return StationEntry.withIdsForAllOrNone(byPlacement.getOrDefault(
                placement, byPlacement.values().stream().findFirst().orElse(List.of())));
    }

    private void finish(Tree placement) throws FileException {
        requireList(placement.get("stations", "[{\"x\": 3, \"y\": 6}]"));
        if (placement.find("origin").isPresent()) {
            MapFrame frame = new MapFrame(
                    MapFrame.readSize(placement.get("cell", "0.25")), Pose.read(placement.get("origin", "")));
            pending.replaceAll(entry -> entry.position().isPresent() ? entry : inMapFrame(entry, frame));
        }
        byPlacement
                .computeIfAbsent(StationEntry.text(placement, "name").orElse(""), first -> new ArrayList<>())
                .addAll(pending);
        pending.clear();
    }

    /** A policy's cells and yaws are those of its own grid, which need not be the model's any more. */
    private static StationEntry inMapFrame(StationEntry entry, MapFrame frame) {
        Pose pose = frame.centre(entry.cell().orElseThrow(), entry.yaw().orElse(0.0))
                .rounded();
        return new StationEntry(
                entry.file(),
                entry.line(),
                entry.cell(),
                Optional.of(pose),
                entry.yaw().map(known -> pose.yaw()),
                entry.label(),
                entry.robot());
    }

    private StationEntry entry(Tree station) throws FileException {
        Optional<Tree> pose = station.find("pose");
        Optional<Cell> cell = pose.isPresent() && station.find("x").isEmpty()
                ? Optional.empty()
                : Optional.of(new Cell(
                        station.get("x", "3").whole(0, Limits.MAX_SIDE),
                        station.get("y", "6").whole(0, Limits.MAX_SIDE)));
        Optional<Pose> position = pose.isEmpty()
                ? Optional.empty()
                : Optional.of(Pose.at(
                        real(pose.get().get("x", "1.25")), real(pose.get().get("y", "3.5"))));
        Optional<Tree> yaw = pose.orElse(station).find("yaw");
        return new StationEntry(
                file,
                station.line(),
                cell,
                position,
                yaw.isPresent() ? Optional.of(real(yaw.get())) : Optional.empty(),
                StationEntry.label(StationEntry.text(station, "name").filter(name -> !name.isBlank()), station),
                StationEntry.text(station, "robot"));
    }

    private static double real(Tree value) throws FileException {
        return value.number(MapFrame.FURTHEST.negate(), MapFrame.FURTHEST).doubleValue();
    }

    private static void requireList(Tree value) throws FileException {
        if (value.text() != null || !value.fields().isEmpty()) {
            throw value.wrong("a list");
        }
    }

    /** Takes each station and each placement out of the tree as soon as it is read. */
    private final class OneByOne implements Sieve {
        @Override
        public boolean wants(List<String> path) {
            return path.size() != keyDepth(path) + 1
                    || NEEDED.contains(path.get(keyDepth(path)).toLowerCase(Locale.ROOT));
        }

        @Override
        public boolean keeps(List<String> path, Tree value) throws FileException {
            int depth = keyDepth(path);
            if (path.size() == depth) {
                finish(value);
                return false;
            }
            if (path.size() == depth + 2
                    && path.get(depth).equalsIgnoreCase("stations")
                    && path.get(depth + 1).equals(ITEM)) {
                pending.add(entry(value));
                return false;
            }
            return true;
        }

        /** Where a placement's own keys stand in a path. */
        private static int keyDepth(List<String> path) {
            return path.size() > 1
                            && path.get(0).equalsIgnoreCase("placements")
                            && path.get(1).equals(ITEM)
                    ? 2
                    : 0;
        }
    }
}
