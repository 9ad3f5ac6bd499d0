package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Memo;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.Asymmetric;
import org.csp.dsl.model.ConfigurationDecl;
import org.csp.dsl.model.ConfigurationGroup;
import org.csp.dsl.model.Cost;
import org.csp.dsl.model.Intermediate;
import org.csp.dsl.model.Post;
import org.csp.dsl.model.Pre;
import org.csp.dsl.model.PrimitiveClause;
import org.csp.dsl.model.PrimitiveDecl;
import org.csp.dsl.model.PrimitiveFile;
import org.csp.dsl.model.RobotDecl;
import org.csp.formats.io.FileException;
import org.csp.formats.robots.PaperPrimitives;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;
import org.jspecify.annotations.Nullable;

/** Compiles a robot, with its symmetries spelt out. */
public final class Robots {
    private Robots() {}

    public static Optional<Robot> compile(RobotDecl robot) {
        return Memo.of(robot, Robots.class, () -> {
            if (!robot.getFiles().isEmpty()) {
                return readable(robot.getFiles().get(0));
            }
            Collection<List<Primitive>> images = images(robot).values();
            if (robot.getName() == null || images.stream().anyMatch(List::isEmpty)) {
                return Optional.empty();
            }
            List<Primitive> primitives = images.stream().flatMap(List::stream).toList();
            return unlessRefused(() -> new Robot(robot.getName(), configurations(robot), primitives));
        });
    }

    public static Robot read(PrimitiveFile file) throws FileException {
        return PaperPrimitives.read(Sources.resolve(file, file.getPath()), ((RobotDecl) file.eContainer()).getName());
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
    static <T> Optional<T> unlessRefused(Supplier<T> constructor) {
        try {
            return Optional.of(constructor.get());
        } catch (IllegalArgumentException reportedByTheValidator) {
            return Optional.empty();
        }
    }

    private static Optional<Robot> readable(PrimitiveFile file) {
        try {
            return file.getPath() == null ? Optional.empty() : Optional.of(read(file));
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
