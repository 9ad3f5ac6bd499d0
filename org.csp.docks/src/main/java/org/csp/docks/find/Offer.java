package org.csp.docks.find;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;

/** The docks to choose among, each known by its staging cell, and which of them cannot be built together. Threads may share it. */
public final class Offer {
    private static final int MOST_REMEMBERED = 200_000;

    private final Finder finder;
    private final List<Cell> sites;
    private final Map<Cell, Pose> built;
    private final Map<Cell, Pose> poses = new HashMap<>();
    private final Map<Cell, Fit> fits = new HashMap<>();
    private final Buckets neighbours;
    private final Map<Cell, List<Cell>> excluded = new ConcurrentHashMap<>();

    /** For a dock followed by its neighbours, whether the ways around it stay open. */
    private final Map<List<Cell>, Boolean> open = new ConcurrentHashMap<>();

    Offer(Finder finder, Collection<Fit> picked, Map<Cell, Pose> built) {
        this.finder = finder;
        this.built = built;
        picked.forEach(fit -> poses.put(fit.site(), finder.pose(fit.stand())));
        sites = poses.keySet().stream().sorted().toList();
        poses.putAll(built);
        poses.forEach((site, pose) -> fits.put(site, new Fit(finder.stand(pose), site)));
        neighbours = new Buckets(sites.stream().map(this::fit).toList(), finder.template.apartReach);
    }

    /** Sorted, and without those that are built. */
    public List<Cell> sites() {
        return sites;
    }

    public Optional<Pose> pose(Cell site) {
        return Optional.ofNullable(poses.get(site));
    }

    public List<Cell> excludedBy(Cell site) {
        return excluded.computeIfAbsent(site, unknown -> {
            Stand stand = fit(site).stand();
            return neighbours.near(stand).stream()
                    .filter(other -> !other.site().equals(site) && !finder.template.areApart(stand, other.stand()))
                    .map(Fit::site)
                    .sorted()
                    .toList();
        });
    }

    /** Two that are in each other's way, or some that close a way and would not without any one of them, or none. */
    public List<Cell> clash(List<Cell> stations) {
        Map<Cell, List<Fit>> around = new TreeMap<>();
        List<Fit> chosen = stations.stream().distinct().map(this::fit).toList();
        Buckets buckets = new Buckets(chosen, Math.max(finder.passage.reach(), finder.template.apartReach));
        for (Fit fit : chosen) {
            List<Fit> near = buckets.near(fit.stand());
            near.remove(fit);
            for (Fit other : near) {
                if (isNew(fit) && !finder.template.areApart(fit.stand(), other.stand())) {
                    return List.of(fit.site(), other.site());
                }
            }
            near.sort(Comparator.comparing(Fit::site));
            around.put(fit.site(), near);
        }
        for (Map.Entry<Cell, List<Fit>> entry : around.entrySet()) {
            if (closes(fit(entry.getKey()), entry.getValue())) {
                return fewest(fit(entry.getKey()), entry.getValue());
            }
        }
        return List.of();
    }

    /** Leaves out the furthest first. */
    private List<Cell> fewest(Fit dock, List<Fit> near) {
        List<Fit> needed = new ArrayList<>(near);
        near.stream()
                .filter(this::isNew)
                .sorted(Comparator.comparingDouble(other -> -other.stand().distanceTo(dock.stand())))
                .forEach(other -> {
                    int index = needed.indexOf(other);
                    needed.remove(index);
                    if (!closes(dock, needed)) {
                        needed.add(index, other);
                    }
                });
        return names(dock, needed);
    }

    /** What the built docks close by themselves is not held against the new ones. */
    private boolean closes(Fit dock, List<Fit> near) {
        return !near.isEmpty()
                && !staysOpen(dock, near)
                && (isNew(dock)
                        || staysOpen(
                                dock,
                                near.stream().filter(other -> !isNew(other)).toList()));
    }

    private boolean staysOpen(Fit dock, List<Fit> near) {
        if (open.size() > MOST_REMEMBERED) {
            open.clear();
        }
        return open.computeIfAbsent(
                names(dock, near),
                unknown -> finder.passage.staysOpen(
                        dock.stand(), near.stream().map(Fit::stand).toList()));
    }

    private static List<Cell> names(Fit dock, List<Fit> near) {
        List<Cell> names = new ArrayList<>(List.of(dock.site()));
        near.forEach(other -> names.add(other.site()));
        return List.copyOf(names);
    }

    private boolean isNew(Fit fit) {
        return !built.containsKey(fit.site());
    }

    private Fit fit(Cell site) {
        return Objects.requireNonNull(fits.get(site), () -> "no dock has its staging pose on " + site);
    }
}
