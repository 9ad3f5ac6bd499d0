package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Memo;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.Area;
import org.csp.dsl.model.AreaAround;
import org.csp.dsl.model.CellSize;
import org.csp.dsl.model.Drawing;
import org.csp.dsl.model.Floor;
import org.csp.dsl.model.Keepout;
import org.csp.dsl.model.LargestArea;
import org.csp.dsl.model.MapFile;
import org.csp.dsl.model.Obstacle;
import org.csp.dsl.model.ObstacleFile;
import org.csp.dsl.model.Size;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.dsl.model.ZoneDecl;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.MovingAiMap;
import org.csp.formats.maps.PaperObstacles;
import org.csp.formats.maps.Scan;
import org.csp.formats.maps.Site;
import org.csp.solver.Grid;
import org.csp.solver.Limits;
import org.csp.solver.Zone;
import org.jspecify.annotations.Nullable;

/** Compiles a workspace to a site: its floor, then its obstacles and keepouts, then its area. */
public final class Workspaces {
    /** Work that reads files. */
    @FunctionalInterface
    interface Reading<T> {
        Optional<T> get() throws FileException;
    }

    private Workspaces() {}

    public static Optional<Grid> compile(WorkspaceDecl workspace) {
        return site(workspace).map(Site::grid);
    }

    public static Optional<Site> site(WorkspaceDecl workspace) {
        return Memo.of(workspace, Workspaces.class, () -> wholeSite(workspace).flatMap(site -> area(workspace, site)));
    }

    /** The named zones; empty unless all are well formed. */
    public static Optional<SortedMap<String, Zone>> zones(WorkspaceDecl workspace) {
        return Memo.of(
                workspace,
                Zone.class,
                () -> bareSite(workspace).flatMap(site -> {
                    SortedMap<String, Zone> zones = new TreeMap<>();
                    for (ZoneDecl zone : workspace.getZones()) {
                        Zone.Builder cells = Zone.builder();
                        if (!zone.getPatches().stream().allMatch(patch -> Positions.cover(site, patch, cells::add))) {
                            return Optional.empty();
                        }
                        zones.putIfAbsent(zone.getName(), cells.build());
                    }
                    return Optional.of(Collections.unmodifiableSortedMap(zones));
                }));
    }

    /** The site before its area is chosen. */
    public static Optional<Site> wholeSite(WorkspaceDecl workspace) {
        return Memo.of(
                workspace,
                Obstacle.class,
                () -> bareSite(workspace)
                        .flatMap(site -> unlessFaulty(() -> withObstacles(workspace, site)))
                        .flatMap(site -> withKeepouts(workspace, site)));
    }

    /** The site before the workspace's obstacles and keepouts are added. */
    public static Optional<Site> bareSite(WorkspaceDecl workspace) {
        return workspace.getFloors().size() == 1
                ? Memo.of(
                        workspace, Floor.class, () -> read(workspace.getFloors().get(0), cellSize(workspace)))
                : Optional.empty();
    }

    /** The grid of {@link #bareSite}. */
    public static Optional<Grid> floor(WorkspaceDecl workspace) {
        return bareSite(workspace).map(Site::grid);
    }

    /** In metres, if the workspace states a valid one. */
    public static Optional<BigDecimal> cellSize(WorkspaceDecl workspace) {
        return Declarations.first(workspace.getClauses(), CellSize.class)
                .flatMap(size -> Numbers.side(size.getMetres()));
    }

    /** Empty for an image without a resolution. */
    public static Optional<Site> readMap(MapFile map) throws FileException {
        WorkspaceDecl workspace = (WorkspaceDecl) map.eContainer();
        Optional<BigDecimal> cell = cellSize(workspace);
        if (!Scans.isScanned(workspace)) {
            return Optional.of(Site.of(MovingAiMap.read(Sources.resolve(map, map.getPath())), cell));
        }
        Optional<Scan> scan = Scans.of(map).isPresent() ? Scans.of(map) : Scans.read(map);
        return scan.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        scan.get().toSite(cell.orElse(scan.get().map().frame().cell())));
    }

    public static Grid addObstacles(Grid floor, ObstacleFile file) throws FileException {
        return PaperObstacles.addTo(floor, Sources.resolve(file, file.getPath()));
    }

    /** The cells along one side of an empty floor, if they are in range; in metres, those that fit wholly. */
    public static OptionalInt cellsAlong(@Nullable BigDecimal length, boolean inMetres, Optional<BigDecimal> cell) {
        BigDecimal cells = inMetres
                ? cell.flatMap(size -> Numbers.amount(length).map(metres -> metres.divide(size, 0, RoundingMode.FLOOR)))
                        .orElse(null)
                : length;
        return Numbers.whole(cells, 1, Limits.MAX_SIDE);
    }

    /** The files that a workspace reads. */
    public static List<Path> files(WorkspaceDecl workspace) throws FileException {
        List<Path> files = new ArrayList<>();
        for (MapFile map : Declarations.ofKind(workspace.getFloors(), MapFile.class)) {
            files.add(Sources.resolve(map, map.getPath()));
            if (Scans.isScanned(workspace)) {
                Scans.of(map).ifPresent(scan -> files.add(scan.map().image()));
            }
        }
        for (Keepout keepout : Declarations.ofKind(workspace.getClauses(), Keepout.class)) {
            files.add(Sources.resolve(keepout, keepout.getPath()));
            Scans.of(keepout).ifPresent(mask -> files.add(mask.map().image()));
        }
        for (ObstacleFile file : workspace.getObstacleFiles()) {
            files.add(Sources.resolve(file, file.getPath()));
        }
        return files;
    }

    static <T> Optional<T> unlessFaulty(Reading<T> reading) {
        try {
            return reading.get();
        } catch (FileException reportedByTheValidator) {
            return Optional.empty();
        }
    }

    private static Optional<Site> withObstacles(WorkspaceDecl workspace, Site site) throws FileException {
        if (workspace.getObstacles().isEmpty() && workspace.getObstacleFiles().isEmpty()) {
            return Optional.of(site);
        }
        Grid.Builder written = Grid.builder(site.grid().width(), site.grid().height());
        for (Obstacle obstacle : workspace.getObstacles()) {
            if (!Positions.cover(site, obstacle.getPatch(), written::block)) {
                return Optional.empty();
            }
        }
        Grid obstacles = written.build();
        for (ObstacleFile file : workspace.getObstacleFiles()) {
            if (file.getPath() == null) {
                return Optional.empty();
            }
            obstacles = addObstacles(obstacles, file);
        }
        return Optional.of(site.withObstacles(obstacles));
    }

    private static Optional<Site> withKeepouts(WorkspaceDecl workspace, Site site) {
        Optional<Site> masked = Optional.of(site);
        for (Keepout keepout : Declarations.ofKind(workspace.getClauses(), Keepout.class)) {
            masked = masked.filter(before -> before.frame().isPresent())
                    .flatMap(before -> Scans.of(keepout).map(before::withKeepout));
        }
        return masked;
    }

    private static Optional<Site> area(WorkspaceDecl workspace, Site site) {
        Optional<Area> area = Declarations.first(workspace.getClauses(), Area.class);
        if (area.isPresent() && area.get() instanceof AreaAround around) {
            return Positions.cell(site, around.getPoint())
                    .filter(cell -> site.grid().isFree(cell.x(), cell.y()))
                    .map(site::keepingRegionAround);
        }
        boolean largest = area.map(LargestArea.class::isInstance).orElseGet(() -> Scans.isScanned(workspace));
        return Optional.of(largest ? site.keepingLargestRegion() : site);
    }

    private static Optional<Site> read(Floor floor, Optional<BigDecimal> cell) {
        try {
            if (floor instanceof MapFile map && map.getPath() != null) {
                return readMap(map);
            }
            if (floor instanceof Drawing drawing && drawing.getPicture() != null) {
                return Optional.of(Site.of(Picture.read(drawing.getPicture()), cell));
            }
        } catch (FileException | Picture.Fault reportedByTheValidator) {
            return Optional.empty();
        }
        return floor instanceof Size size ? empty(size, cell) : Optional.empty();
    }

    private static Optional<Site> empty(Size size, Optional<BigDecimal> cell) {
        OptionalInt width = cellsAlong(size.getWidth(), size.isWidthInMetres(), cell);
        OptionalInt height = cellsAlong(size.getHeight(), size.isHeightInMetres(), cell);
        return width.isPresent() && height.isPresent()
                ? Optional.of(Site.of(
                        Grid.builder(width.getAsInt(), height.getAsInt()).build(), cell))
                : Optional.empty();
    }
}
