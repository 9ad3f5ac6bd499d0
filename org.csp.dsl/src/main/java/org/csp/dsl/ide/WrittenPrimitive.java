package org.csp.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.dsl.compile.Numbers;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.compile.Symmetries;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.Intermediate;
import org.csp.dsl.model.Point;
import org.csp.dsl.model.Post;
import org.csp.dsl.model.PrimitiveDecl;
import org.csp.dsl.model.RobotDecl;
import org.csp.formats.io.Words;
import org.csp.solver.Cell;

/** The text behind a primitive in a robot's picture. For an image, that is the primitive that symmetry made it from. */
public final class WrittenPrimitive {
    private final Draft draft;
    private final PrimitiveDecl declared;
    private final String suffix;

    private WrittenPrimitive(Draft draft, PrimitiveDecl declared, String suffix) {
        this.draft = draft;
        this.declared = declared;
        this.suffix = suffix;
    }

    /** Refuses if the model has an error, or the primitive is written in none of the user's models. */
    public static WrittenPrimitive of(Draft draft, String robot, String primitive) throws Refusal {
        if (draft.firstError().isPresent()) {
            throw new Refusal("the model has an error, so nothing was changed");
        }
        Optional<RobotDecl> source = draft.checked().robot(robot).flatMap(Robots::source);
        if (source.filter(found -> !found.getFiles().isEmpty()).isPresent()) {
            throw new Refusal(
                    "these primitives come from a planner's file; to edit them, convert it with 'csp import'");
        }
        PrimitiveDecl declared = source.stream()
                .flatMap(found -> Robots.images(found).entrySet().stream())
                .filter(images -> images.getValue().stream()
                        .anyMatch(image -> image.name().equals(primitive)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new Refusal("the model has no primitive " + Words.quote(primitive) + " any more"));
        String name = declared.getName();
        if (!draft.texts().containsKey(Sources.path(declared))) {
            throw new Refusal(Words.quote(name) + " is built in; to change it, write a robot of your own");
        }
        return new WrittenPrimitive(draft, declared, primitive.substring(name.length()));
    }

    public Path file() {
        return Sources.path(declared);
    }

    /** That file's. */
    public String text() {
        return Snapshot.text(declared);
    }

    public Span span() {
        return Span.of(declared);
    }

    /** Adds a cell of the picture to 'intermediate', or takes it out. */
    public Change toggle(Cell drawn) throws Refusal {
        Cell cell = Symmetries.original((RobotDecl) declared.eContainer(), suffix, drawn);
        Cell end = Declarations.first(declared.getClauses(), Post.class)
                .flatMap(post -> Numbers.cell(post.getOffset()))
                .orElseThrow();
        if (cell.equals(Cell.ORIGIN) || cell.equals(end)) {
            throw new Refusal("a primitive always sweeps the cells where it starts and ends");
        }
        List<Point> points = Declarations.first(declared.getClauses(), Intermediate.class)
                .orElseThrow()
                .getCells();
        List<Point> same = points.stream().filter(point -> is(point, cell)).toList();
        if (same.size() > 1) {
            throw new Refusal(
                    Words.quote(declared.getName()) + " lists " + cell + " more than once; remove the repeats");
        }
        return draft.change(
                declared, same.isEmpty() ? List.of(addition(points, cell, end)) : Clauses.removeItem(same.get(0)));
    }

    /** A list that closes with the primitive's end still does. */
    private static Edit addition(List<Point> points, Cell cell, Cell end) {
        Point last = points.get(points.size() - 1);
        return points.size() > 1 && is(last, end)
                ? Edit.insert(Span.of(last).offset(), cell + ", ")
                : Edit.insert(Span.of(last).end(), ", " + cell);
    }

    private static boolean is(Point point, Cell cell) {
        return Numbers.cell(point).equals(Optional.of(cell));
    }
}
