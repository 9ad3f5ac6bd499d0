package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Memo;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.Asymmetric;
import org.csp.dsl.model.Battery;
import org.csp.dsl.model.Body;
import org.csp.dsl.model.CellSize;
import org.csp.dsl.model.ConfigurationDecl;
import org.csp.dsl.model.ConfigurationGroup;
import org.csp.dsl.model.Confinement;
import org.csp.dsl.model.Cost;
import org.csp.dsl.model.Footprint;
import org.csp.dsl.model.Intermediate;
import org.csp.dsl.model.Like;
import org.csp.dsl.model.Post;
import org.csp.dsl.model.Pre;
import org.csp.dsl.model.PrimitiveClause;
import org.csp.dsl.model.PrimitiveDecl;
import org.csp.dsl.model.PrimitiveFile;
import org.csp.dsl.model.PrimitiveUse;
import org.csp.dsl.model.Radius;
import org.csp.dsl.model.Restriction;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.TurnCost;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.Pose;
import org.csp.formats.robots.Kinematics;
import org.csp.formats.robots.Outline;
import org.csp.formats.robots.PrimitiveFiles;
import org.csp.formats.robots.Vehicle;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;
import org.jspecify.annotations.Nullable;

/** Compiles a robot, with its symmetries spelt out. */
public final class Robots {
    /** The most robots in a chain of 'like', both ends included. */
    public static final int LONGEST_CHAIN = 32;

    private Robots() {}

    /** The robot without its radius and its use per metre, which need a workspace's cell size. */
    public static Optional<Robot> compile(RobotDecl robot) {
        return vehicle(robot).map(Vehicle::robot);
    }

    public static Optional<Vehicle> vehicle(RobotDecl robot) {
        return Memo.of(
                robot,
                Robots.class,
                () -> source(robot)
                        .filter(source -> robot.getName() != null)
                        .flatMap(source -> source.getFiles().isEmpty()
                                ? written(source, robot)
                                : readable(source.getFiles().get(0), robot)));
    }

    /** A file's primitives, with the footprint and the cost of turning that a robot states. */
    public static Vehicle read(PrimitiveFile file, RobotDecl robot) throws FileException {
        List<Pose> outline = Paddings.footprint(robot).orElse(List.of());
        return PrimitiveFiles.read(Sources.resolve(file, file.getPath()), robot.getName(), outline, perRadian(robot));
    }

    /** Whether the robot is 'like' another. */
    public static boolean isDerived(RobotDecl robot) {
        return Declarations.first(robot.getClauses(), Like.class).isPresent();
    }

    /** The robot that this one is like, if that is known. */
    public static Optional<RobotDecl> base(RobotDecl robot) {
        return Declarations.first(robot.getClauses(), Like.class)
                .map(Like::getRobot)
                .filter(base -> !base.eIsProxy());
    }

    /** The robot, the one that it is like, and so on. It ends before it would repeat one or grow too long. */
    public static List<RobotDecl> chain(RobotDecl robot) {
        List<RobotDecl> chain = new ArrayList<>();
        Optional<RobotDecl> next = Optional.of(robot);
        while (next.isPresent() && !chain.contains(next.get()) && chain.size() < LONGEST_CHAIN) {
            chain.add(next.get());
            next = base(next.get());
        }
        return chain;
    }

    /** The robot that declares this one's primitives: the last of its chain, unless that is broken. */
    public static Optional<RobotDecl> source(RobotDecl robot) {
        List<RobotDecl> chain = chain(robot);
        return Optional.of(chain.get(chain.size() - 1)).filter(last -> !isDerived(last));
    }

    public static Optional<Body> body(RobotDecl robot) {
        return clause(robot, Body.class);
    }

    /** The corners in metres, if the robot has a sound footprint. */
    public static Optional<List<Pose>> footprint(RobotDecl robot) {
        return body(robot)
                .filter(Footprint.class::isInstance)
                .flatMap(body -> corners((Footprint) body))
                .filter(corners -> Outline.fault(corners).isEmpty());
    }

    /** What a radian of turning counts as, in metres. */
    static BigDecimal perRadian(RobotDecl robot) {
        return clause(robot, TurnCost.class)
                .flatMap(cost -> Numbers.amount(cost.getValue()))
                .orElse(BigDecimal.ZERO);
    }

    /** In metres. */
    public static Optional<BigDecimal> radius(RobotDecl robot) {
        return body(robot)
                .filter(Radius.class::isInstance)
                .flatMap(body -> Numbers.amount(((Radius) body).getMetres()));
    }

    public static Optional<BigDecimal> capacity(Battery battery) {
        return Numbers.energy(battery.getCapacity())
                .flatMap(written -> Numbers.energy(battery.isInKilowattHours() ? written.movePointRight(3) : written))
                .filter(capacity -> capacity.signum() > 0);
    }

    /** The name of the primitive that is meant, such as "straight.r90". */
    public static String name(PrimitiveUse use) {
        return Stream.concat(Stream.of(use.getPrimitive()), use.getSuffixes().stream())
                .collect(Collectors.joining("."));
    }

    /** The names of the primitives that each of a robot's confinements holds for, inherited ones included. */
    public static Map<Confinement, List<String>> confinements(RobotDecl robot) {
        Map<Confinement, List<String>> confined = new LinkedHashMap<>();
        List<RobotDecl> owners = new ArrayList<>(chain(robot));
        Collections.reverse(owners);
        for (RobotDecl owner : owners) {
            images(owner)
                    .forEach((declared, images) -> Declarations.ofKind(declared.getClauses(), Confinement.class)
                            .forEach(confinement -> confined.put(
                                    confinement,
                                    images.stream().map(Primitive::name).toList())));
            for (Restriction restriction : Declarations.ofKind(owner.getClauses(), Restriction.class)) {
                confined.put(
                        restriction.getConfinement(),
                        restriction.getPrimitives().stream().map(Robots::name).toList());
            }
        }
        return confined;
    }

    /** The corners in metres, if all are given so. */
    public static Optional<List<Pose>> corners(Footprint footprint) {
        if (footprint.getText() != null) {
            return Outline.parse(footprint.getText());
        }
        List<Pose> corners = footprint.getCorners().stream()
                .flatMap(corner -> Positions.metres(corner).stream())
                .toList();
        return Optional.of(corners)
                .filter(all -> all.size() == footprint.getCorners().size());
    }

    /** A robot's own clause hides those further along its chain. */
    public static <T> Optional<T> clause(RobotDecl robot, Class<T> kind) {
        return chain(robot).stream()
                .flatMap(owner -> Declarations.first(owner.getClauses(), kind).stream())
                .findFirst();
    }

    private static Optional<Vehicle> written(RobotDecl source, RobotDecl robot) {
        Collection<List<Primitive>> images = images(source).values();
        if (images.stream().anyMatch(List::isEmpty)) {
            return Optional.empty();
        }
        List<Primitive> primitives = images.stream().flatMap(List::stream).toList();
        Map<String, Double> headings = new HashMap<>();
        for (ConfigurationDecl declared : Declarations.configurations(source)) {
            if (declared.getName() != null && declared.getHeading() != null) {
                headings.put(
                        declared.getName(), Math.toRadians(declared.getHeading().doubleValue()));
            }
        }
        Optional<BigDecimal> cell = clause(robot, CellSize.class).flatMap(size -> Numbers.side(size.getMetres()));
        return unlessRefused(() -> new Robot(robot.getName(), configurations(source), primitives))
                .map(compiled ->
                        new Vehicle(compiled, Travels.addTo(Kinematics.inferred(compiled, headings, cell), source)));
    }

    /** Each declared primitive, followed by its distinct images. A malformed one has an empty list. */
    public static Map<PrimitiveDecl, List<Primitive>> images(RobotDecl robot) {
        return Memo.of(robot, Primitive.class, () -> {
            List<Transform> group = Symmetries.group(robot);
            Map<PrimitiveDecl, List<Primitive>> images = new LinkedHashMap<>();
            for (PrimitiveDecl declared : robot.getPrimitives()) {
                boolean alone = Declarations.first(declared.getClauses(), Asymmetric.class)
                        .isPresent();
                Map<List<Object>, Primitive> distinct = new LinkedHashMap<>();
                primitive(declared)
                        .ifPresent(primitive -> (alone ? group.subList(0, 1) : group)
                                .stream()
                                        .map(transform -> transform.apply(primitive))
                                        .forEach(image -> distinct.putIfAbsent(motion(image), image)));
                images.put(declared, List.copyOf(distinct.values()));
            }
            return images;
        });
    }

    /** Equal for primitives that differ only in name and cost. */
    public static List<Object> motion(Primitive primitive) {
        return List.of(primitive.pre(), primitive.offset(), primitive.post(), primitive.swept());
    }

    public static Optional<Configuration> configuration(@Nullable ConfigurationDecl declared) {
        return declared != null && declared.getName() != null && declared.eContainer() instanceof ConfigurationGroup in
                ? Optional.of(new Configuration(declared.getName(), in.isStationary()))
                : Optional.empty();
    }

    static List<Configuration> configurations(RobotDecl robot) {
        return Declarations.configurations(robot).stream()
                .flatMap(declared -> configuration(declared).stream())
                .toList();
    }

    /** The solver's values refuse what is inconsistent or too large. */
    private static <T> Optional<T> unlessRefused(Supplier<T> constructor) {
        try {
            return Optional.of(constructor.get());
        } catch (IllegalArgumentException reportedByTheValidator) {
            return Optional.empty();
        }
    }

    private static Optional<Vehicle> readable(PrimitiveFile file, RobotDecl robot) {
        try {
            return file.getPath() == null ? Optional.empty() : Optional.of(read(file, robot));
        } catch (FileException reportedByTheValidator) {
            return Optional.empty();
        }
    }

    private static Optional<Primitive> primitive(PrimitiveDecl declared) {
        List<PrimitiveClause> clauses = declared.getClauses();
        Optional<Post> end = Declarations.first(clauses, Post.class);
        Optional<Configuration> pre =
                Declarations.first(clauses, Pre.class).flatMap(clause -> configuration(clause.getConfiguration()));
        Optional<Configuration> post = end.flatMap(clause -> configuration(clause.getConfiguration()));
        Optional<Cell> offset = end.flatMap(clause -> Numbers.cell(clause.getOffset()));
        Optional<List<Cell>> swept =
                Declarations.first(clauses, Intermediate.class).flatMap(clause -> Numbers.cells(clause.getCells()));
        BigDecimal cost =
                Declarations.first(clauses, Cost.class).map(Cost::getValue).orElse(BigDecimal.ONE);
        if (pre.isEmpty() || post.isEmpty() || offset.isEmpty() || swept.isEmpty()) {
            return Optional.empty();
        }
        return unlessRefused(
                () -> new Primitive(declared.getName(), pre.get(), offset.get(), post.get(), swept.get(), cost));
    }
}
