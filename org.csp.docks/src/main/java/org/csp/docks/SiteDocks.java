package org.csp.docks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.csp.docks.check.Checker;
import org.csp.docks.find.Finder;
import org.csp.docks.find.Offer;
import org.csp.docks.find.Resizing;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pixels;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.formats.robots.Kinematics;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Docks;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Threshold;
import org.csp.solver.Zone;
import org.jspecify.annotations.Nullable;

/**
 * One kind of dock on a site, for a fleet. A pose is a docked robot's base in the map frame, with its yaw toward the wall.
 * Making one does no work, and only what the solver asks looks at the whole map. Threads may share it.
 */
public final class SiteDocks implements Docks {
    private static final int PLACES = 9;

    private final DockSpec spec;
    private final Site building;
    private final Problem problem;
    private final MapFrame frame;
    private final List<Kinematics> kinematics;
    private final List<Shape> bodies;
    private final DockShapes shapes;
    private final Supplier<Finder> finder;
    private final Supplier<Checker> checker;
    private final Map<Cell, Pose> built;
    private final Map<Cell, List<Set<Configuration>>> ready = new ConcurrentHashMap<>();
    private volatile @Nullable Offer offer;

    /**
     * The site must have a frame. The problem gives the fleet, and where stations are allowed; it need not hold these docks.
     * Kinematics and bodies are in the fleet's order.
     */
    public SiteDocks(DockSpec spec, Site site, Problem problem, List<Kinematics> kinematics, List<Shape> bodies) {
        this.spec = spec;
        building = site;
        this.problem = problem;
        this.kinematics = List.copyOf(kinematics);
        this.bodies = List.copyOf(bodies);
        MapFrame known = site.frame().orElseThrow();
        frame = known;
        shapes = DockShapes.of(spec, bodies);
        Supplier<Premises> premises = new Once<>(
                () -> new Premises(new Pixels(site), known, problem, kinematics, bodies, Pockets.of(problem)));
        finder = new Once<>(() -> new Finder(spec, premises.get()));
        checker = new Once<>(() -> new Checker(spec, premises.get()));
        built = Map.of();
    }

    private SiteDocks(SiteDocks like, Map<Cell, Pose> built) {
        spec = like.spec;
        building = like.building;
        problem = like.problem;
        frame = like.frame;
        kinematics = like.kinematics;
        bodies = like.bodies;
        shapes = like.shapes;
        finder = like.finder;
        checker = like.checker;
        this.built = new TreeMap<>(built);
    }

    /** With further docks that stand already, sound or not, each under the cell that {@link #site} gives for it. */
    public SiteDocks withBuilt(Map<Cell, Pose> more) {
        Map<Cell, Pose> all = new TreeMap<>(built);
        all.putAll(more);
        return new SiteDocks(this, all);
    }

    public DockSpec spec() {
        return spec;
    }

    /** In the fleet's order. */
    public List<Shape> bodies() {
        return bodies;
    }

    /** In metres: how far past a dock's pose a robot drives until it touches the charger. It is 0 for the longest. */
    public double beyond(int member) {
        return BigDecimal.valueOf(shapes.beyond().get(member))
                .setScale(PLACES, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    public DockShapes shapes(Pose pose) {
        return shapes.at(pose);
    }

    /** The pose of a built dock, or of one of the {@link #sites}; the latter are found if they have not been. */
    public Optional<Pose> pose(Cell site) {
        return Optional.ofNullable(built.get(site)).or(() -> offer(() -> {}).pose(site));
    }

    /**
     * The cell where plans to a dock end. It holds the staging pose; if the fleet cannot be there, it is the nearest where it
     * can, up to a metre further from that than the docked robot is.
     */
    public Optional<Cell> site(Pose pose) {
        Pose staging = pose.then(shapes.staging());
        Cell under = frame.cellAt(staging);
        if (finder.get().fleetFits(under)) {
            return Optional.of(under);
        }
        int reach = (int) Math.ceil((spec.approach() + 1) / frame.cell().doubleValue());
        int side = 2 * reach + 1;
        return IntStream.range(0, side * side)
                .mapToObj(index -> under.plus(new Cell(index % side - reach, index / side - reach)))
                .filter(finder.get()::fleetFits)
                .min(Comparator.comparingDouble(cell -> frame.centre(cell, 0).distanceTo(staging)));
    }

    /** A dock that can be built with its staging pose on a cell, if there is one. */
    public Optional<Pose> stagedOn(Cell site) {
        return finder.get().stagedOn(site);
    }

    /** A position with the yaw that is square to the wall which a dock there would stand against, if one is near. */
    public Optional<Pose> facingWall(Pose position) {
        return finder.get().facingWall(position);
    }

    /** The rules that a dock breaks among some others. The built ones count only if they are among those. */
    public List<Violation> violations(Pose pose, List<Pose> others) {
        return checker.get().violations(pose, others);
    }

    /** The nearest pose at which a dock can be built beside some others; the time grows with the distance to it. */
    public Optional<Pose> nearest(Pose wanted, List<Pose> others) {
        return finder.get().nearest(wanted, others);
    }

    /** Why no further dock fits with its staging pose on some cells; empty if one does. It takes several passes over the map. */
    public Optional<Shortage> shortage(Predicate<Cell> floor) {
        return new Resizing(finder.get(), floor, List.copyOf(built.values())).shortage();
    }

    MapFrame frame() {
        return frame;
    }

    public Clearances clearances(Pose pose, List<Pose> others) {
        return checker.get().clearances(pose, others);
    }

    @Override
    public Docks within(Zone forbidden, Optional<Zone> candidates) {
        Problem zoned = problem.with(problem.terms().withForbidden(forbidden).withCandidates(candidates));
        return new SiteDocks(spec, building, zoned, kinematics, bodies).withBuilt(built);
    }

    @Override
    public List<Cell> sites(Runnable checkpoint) {
        return offer(checkpoint).sites();
    }

    @Override
    public boolean arrives(Cell site, String robot, Configuration in) {
        int member = member(robot);
        return in.stationary()
                && (kinematics.get(member).heading(in).isEmpty()
                        || ready.computeIfAbsent(site, this::readyAt)
                                .get(member)
                                .contains(in));
    }

    /** It is driven at the least cost per metre that any of the robot's primitives has. */
    @Override
    public BigDecimal approach(String robot, Threshold.Unit unit) {
        int index = member(robot);
        Member member = problem.fleet().get(index);
        BigDecimal metres =
                BigDecimal.valueOf(spec.approach() + beyond(index)).setScale(PLACES, RoundingMode.HALF_EVEN);
        BigDecimal amount =
                switch (Measure.of(unit)) {
                    case STEPS -> BigDecimal.ZERO;
                    case DISTANCE -> metres;
                    case TIME -> member.travel().orElseThrow().seconds(metres);
                    case ENERGY -> metres.multiply(energyPerMetre(index)).setScale(PLACES, RoundingMode.HALF_EVEN);
                };
        return amount.stripTrailingZeros();
    }

    @Override
    public List<Cell> excludedBy(Cell site) {
        return offer(() -> {}).excludedBy(site);
    }

    @Override
    public List<Cell> clash(List<Cell> stations) {
        return built.keySet().containsAll(stations)
                ? List.of()
                : offer(() -> {}).clash(stations);
    }

    @Override
    public Optional<String> objection(List<Cell> stations) {
        List<Pose> added = new ArrayList<>();
        List<Pose> standing = new ArrayList<>();
        for (Cell site : stations) {
            if (pose(site).isEmpty()) {
                return Optional.of("no dock has its staging pose on " + site);
            }
            (built.containsKey(site) ? standing : added).add(pose(site).orElseThrow());
        }
        return stations.parallelStream()
                .flatMap(site -> objection(site, standing, added).stream())
                .findFirst();
    }

    private Optional<String> objection(Cell site, List<Pose> standing, List<Pose> added) {
        Pose pose = pose(site).orElseThrow();
        List<Pose> others = new ArrayList<>(standing);
        Optional<String> fault;
        if (built.containsKey(site)) {
            others.remove(pose);
            fault = checker.get().harm(pose, others, added);
        } else {
            others.addAll(added);
            others.remove(pose);
            fault = violations(pose, others).stream()
                    .findFirst()
                    .map(Violation::words)
                    .or(() -> checker.get().misled(pose, site, (robot, in) -> arrives(site, robot, in)));
        }
        return fault.map(words -> "the dock at " + pose.inMetres() + " cannot be built: " + words);
    }

    private Offer offer(Runnable checkpoint) {
        Offer found = offer;
        if (found == null) {
            synchronized (this) {
                found = Objects.requireNonNullElseGet(offer, () -> finder.get().offer(built, checkpoint));
                offer = found;
            }
        }
        return found;
    }

    private List<Set<Configuration>> readyAt(Cell site) {
        Optional<Pose> pose = pose(site);
        return IntStream.range(0, bodies.size())
                .mapToObj(member -> Set.copyOf(
                        pose.map(known -> finder.get().ready(member, known)).orElse(List.of())))
                .toList();
    }

    private BigDecimal energyPerMetre(int member) {
        return problem.robot(member).primitives().stream()
                .filter(move -> !move.offset().equals(Cell.ORIGIN))
                .map(move -> move.cost().divide(metres(member, move), MathContext.DECIMAL64))
                .min(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
    }

    private BigDecimal metres(int member, Primitive move) {
        return kinematics.get(member).length(move).metres(frame.cell());
    }

    private int member(String robot) {
        int member = 0;
        while (!problem.robot(member).name().equals(robot)) {
            member++;
        }
        return member;
    }
}
