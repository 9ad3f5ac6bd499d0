package org.csp.dsl.compile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Memo;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.FreeBelow;
import org.csp.dsl.model.Keepout;
import org.csp.dsl.model.MapFile;
import org.csp.dsl.model.Resolution;
import org.csp.dsl.model.WorkspaceClause;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.MapFiles;
import org.csp.formats.maps.RosMap;
import org.csp.formats.maps.Scan;

/** Reads the scanned maps of a workspace: its ROS map or bare image, and its keepout masks. */
public final class Scans {
    private Scans() {}

    /** Whether the workspace's floor is a ROS map or an image. */
    public static boolean isScanned(WorkspaceDecl workspace) {
        return mapFile(workspace)
                .filter(file -> MapFiles.isRosMap(file) || MapFiles.isImage(file))
                .isPresent();
    }

    public static boolean isBareImage(WorkspaceDecl workspace) {
        return mapFile(workspace).filter(MapFiles::isImage).isPresent();
    }

    /** The pixels of a scanned workspace. Empty if they cannot be read, or a bare image has no resolution. */
    public static Optional<Scan> of(MapFile map) {
        return Memo.of(map, Scans.class, () -> Workspaces.unlessFaulty(() -> read(map)));
    }

    public static Optional<Scan> of(Keepout keepout) {
        return Memo.of(
                keepout,
                Scans.class,
                () -> Workspaces.unlessFaulty(
                        () -> keepout.getPath() == null ? Optional.empty() : Optional.of(read(keepout))));
    }

    public static Scan read(Keepout keepout) throws FileException {
        Path file = Sources.resolve(keepout, keepout.getPath());
        if (MapFiles.isImage(file)) {
            throw new FileException(file, "an image alone does not say where it lies; name the mask's YAML file");
        }
        return Scan.read(RosMap.read(file));
    }

    static Optional<Scan> read(MapFile map) throws FileException {
        List<WorkspaceClause> clauses = ((WorkspaceDecl) map.eContainer()).getClauses();
        Path file = Sources.resolve(map, map.getPath());
        Optional<RosMap> described = MapFiles.isImage(file)
                ? Declarations.first(clauses, Resolution.class)
                        .flatMap(resolution -> Numbers.side(resolution.getMetres()))
                        .map(resolution -> RosMap.ofImage(file, resolution))
                : Optional.of(RosMap.read(file));
        if (described.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Scan.read(Declarations.first(clauses, FreeBelow.class)
                .map(FreeBelow::getThreshold)
                .map(threshold -> described.get().withFreeUpTo(threshold.floatValue()))
                .orElse(described.get())));
    }

    private static Optional<Path> mapFile(WorkspaceDecl workspace) {
        return Declarations.first(workspace.getFloors(), MapFile.class)
                .filter(map -> map.getPath() != null)
                .flatMap(map -> Workspaces.unlessFaulty(() -> Optional.of(Sources.resolve(map, map.getPath()))));
    }
}
