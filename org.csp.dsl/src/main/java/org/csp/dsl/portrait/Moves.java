package org.csp.dsl.portrait;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Pose;
import org.csp.results.report.Colour;
import org.csp.results.report.Mark;
import org.csp.results.report.Marks;
import org.csp.results.report.Painting.Window;
import org.csp.solver.Cell;
import org.csp.solver.Primitive;

/** Draws a robot's primitives, each in a panel and all at one scale: swept cells, body, curve and both ends. */
final class Moves {
    static final Colour WRITTEN = new Colour(0x8fc4ee, 0x2f6391);
    static final Colour IMAGE = new Colour(0xd9d0f0, 0x4d4470);
    static final Colour BODY = Colour.EXISTING;

    /** In pixels, as the next two. */
    private static final double LARGEST_CELL = 24;

    /** What the largest primitive should take. */
    private static final double SIDE = 168;

    /** A primitive that would need smaller cells does not shrink the others, and may take twice that side. */
    private static final double SMALLEST_CELL = 4;

    private final Portrait portrait;
    private final double scale;

    Moves(Portrait portrait) {
        this.portrait = portrait;
        scale = portrait.robot().primitives().stream()
                .mapToDouble(primitive -> Math.min(LARGEST_CELL, Math.floor(SIDE / side(window(primitive)))))
                .filter(fitting -> fitting >= SMALLEST_CELL)
                .min()
                .orElse(SMALLEST_CELL);
    }

    /** A ring, with a stroke in the robot's heading if it has one. */
    static void start(Marks marks, Pose at, boolean headed) {
        if (headed) {
            marks.line(Colour.INK, 2, at, at.then(Pose.at(9, 0)));
        }
        marks.disc(at, 4, Colour.INK);
        marks.disc(at, 2.4, Colour.PAPER);
    }

    /** An arrowhead in the robot's heading, or a dot if it has none. */
    static void end(Marks marks, Pose at, boolean headed) {
        if (headed) {
            marks.arrowhead(at.then(Pose.at(7, 0)), 11, Colour.PLAN);
        } else {
            marks.disc(at, 4, Colour.PLAN);
        }
    }

    Panel panel(Primitive primitive) {
        Window window = window(primitive);
        double own = Math.min(scale, 2 * SIDE / side(window));
        List<Pose> curve = portrait.curve(primitive);
        Pose first = curve.get(0);
        Pose last = curve.get(curve.size() - 1);
        boolean headedAtEnd = portrait.kinematics().heading(primitive.post()).isPresent();
        boolean spins = primitive.offset().equals(Cell.ORIGIN) && headedAtEnd && Math.abs(first.turnTo(last)) > 1e-6;
        Squares paper = new Squares(window, own);
        paper.fill(primitive.swept(), portrait.isImage(primitive) ? IMAGE : WRITTEN);
        paper.rule();
        if (!portrait.body().isEmpty()) {
            paper.marks.outline(body(first).map(paper::onPage).toList(), BODY, 1, true);
            paper.marks.outline(body(last).map(paper::onPage).toList(), BODY, 1.5, false);
        }
        paper.curve(curve, Colour.PLAN, 2);
        if (spins) {
            spin(paper.marks, paper.onPage(first), -first.turnTo(last), own);
        } else {
            end(paper.marks, paper.onPage(last), headedAtEnd);
        }
        start(
                paper.marks,
                paper.onPage(first),
                portrait.kinematics().heading(primitive.pre()).isPresent());
        List<String> lines = new ArrayList<>(List.of("to " + primitive.offset() + " " + primitive.post()));
        if (primitive.cost().compareTo(BigDecimal.ONE) != 0) {
            lines.add("cost " + Decimals.plain(Decimals.roundedUp(primitive.cost())));
        }
        return paper.panel(
                primitive.name(),
                !portrait.isImage(primitive),
                lines,
                Optional.of(new Panel.Move(primitive, window, own)));
    }

    /** A turn on the spot: an arc from the first heading to the last, and the last heading. */
    private static void spin(Marks marks, Pose at, double angle, double cell) {
        double radius = Math.max(13, 0.6 * cell);
        List<Pose> arc = IntStream.rangeClosed(0, 12)
                .mapToObj(part -> at.then(new Pose(0, 0, angle * part / 12)).then(Pose.at(radius, 0)))
                .toList();
        marks.add(new Mark.Line(arc, Colour.PLAN, 2, false));
        end(marks, arc.get(12), true);
    }

    private Window window(Primitive primitive) {
        List<Pose> curve = portrait.curve(primitive);
        return Squares.around(Stream.concat(
                primitive.swept().stream().map(Squares::centre),
                Stream.of(curve.get(0), curve.get(curve.size() - 1)).flatMap(this::body)));
    }

    private Stream<Pose> body(Pose at) {
        return portrait.body().stream().map(at::then);
    }

    private static int side(Window window) {
        return Math.max(window.width(), window.height());
    }
}
