package org.csp.dsl.ide;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.dsl.compile.DockSpecs;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Powers;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.compile.Workspaces;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Battery;
import org.csp.dsl.model.Charge;
import org.csp.dsl.model.ConfigurationGroup;
import org.csp.dsl.model.Consumption;
import org.csp.dsl.model.DockDecl;
import org.csp.dsl.model.Draw;
import org.csp.dsl.model.Passage;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.PrimitiveDecl;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.Speed;
import org.csp.dsl.model.TurnRate;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.dsl.model.ZoneDecl;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.results.Question;
import org.csp.results.StationLoads;
import org.csp.results.Wording;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Zone;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;

/**
 * What a name under the pointer stands for.
 *
 * @param span the name
 * @param title its kind and itself
 * @param lines a summary, for a font of fixed width
 */
public record Hover(Span span, String title, List<String> lines) {
    private static final int MOST_LISTED = 12;

    public static Optional<Hover> at(Snapshot snapshot, int cursor) {
        return Mention.at(snapshot.model(), cursor).map(mention -> {
            EObject element = mention.element();
            String title = Declarations.kind(element) + " " + Declarations.name(element)
                    + (Navigation.isBuiltIn(element) ? " (built in)" : "");
            List<String> lines = new ArrayList<>(comment(element));
            List<String> summary = summary(element);
            if (!lines.isEmpty() && !summary.isEmpty()) {
                lines.add("");
            }
            lines.addAll(summary);
            return new Hover(mention.span(), title, lines);
        });
    }

    /** The line comments right above an element that begins its line. */
    private static List<String> comment(EObject element) {
        String text = Snapshot.text(element);
        int offset = Span.of(element).offset();
        Deque<String> lines = new ArrayDeque<>();
        int begin = Lines.begin(text, offset);
        boolean more = text.substring(begin, offset).isBlank();
        while (more && begin > 0) {
            int above = Lines.begin(text, begin - 1);
            String line = text.substring(above, begin).strip();
            more = line.startsWith("//");
            if (more) {
                lines.addFirst(line.substring(2).strip());
            }
            begin = above;
        }
        return List.copyOf(lines);
    }

    /** A file with a syntax error is not summarised: the compiler expects whole models. */
    private static List<String> summary(EObject element) {
        if (((XtextResource) element.eResource()).getParseResult().hasSyntaxErrors()) {
            return List.of();
        }
        if (element instanceof WorkspaceDecl workspace) {
            return Workspaces.compile(workspace).map(Hover::workspace).orElse(List.of());
        }
        if (element instanceof RobotDecl robot) {
            return Robots.compile(robot).map(compiled -> robot(compiled, robot)).orElse(List.of());
        }
        if (element instanceof ZoneDecl zone && zone.eContainer() instanceof WorkspaceDecl workspace) {
            return Workspaces.compile(workspace)
                    .flatMap(grid -> Workspaces.zones(workspace)
                            .map(zones -> zones.get(zone.getName()))
                            .map(cells -> zone(cells, grid)))
                    .orElse(List.of());
        }
        if (element instanceof PrimitiveDecl primitive && primitive.eContainer() instanceof RobotDecl robot) {
            return primitive(Robots.images(robot).getOrDefault(primitive, List.of()));
        }
        if (element instanceof DockDecl dock) {
            return dock(dock);
        }
        if (element instanceof PlacementDecl placement) {
            return Placements.compile(placement)
                    .map(compiled -> placement(compiled.problem()))
                    .orElse(List.of());
        }
        if (element.eContainer() instanceof ConfigurationGroup group && group.eContainer() instanceof RobotDecl robot) {
            return Robots.compile(robot)
                    .map(compiled -> configuration(compiled, Declarations.name(element), group))
                    .orElse(List.of());
        }
        return List.of();
    }

    private static List<String> workspace(Grid grid) {
        List<String> lines = new ArrayList<>(List.of(grid.toString(), ""));
        lines.addAll(Sketches.of(grid, Zone.EMPTY));
        return lines;
    }

    private static List<String> dock(DockDecl declared) {
        boolean ownPassage =
                Declarations.first(declared.getClauses(), Passage.class).isPresent();
        return DockSpecs.compile(declared, 0)
                .map(dock -> List.of(
                        "a charger " + Decimals.of(dock.width()) + " m wide and " + Decimals.of(dock.depth())
                                + " m deep",
                        "entered " + (dock.backward() ? "backward" : "forward") + " over "
                                + Decimals.of(dock.approach()) + " m",
                        "leaves a passage "
                                + (ownPassage ? "of " + Decimals.of(dock.passage()) + " m" : "for the widest robot"),
                        "keeps " + Decimals.of(dock.spacing()) + " m from the next charger"))
                .orElse(List.of());
    }

    private static List<String> zone(Zone zone, Grid grid) {
        long free = zone.cells().filter(cell -> grid.isFree(cell.x(), cell.y())).count();
        List<String> lines = new ArrayList<>(List.of(Words.count(free, "free cell") + ", shown as o", ""));
        lines.addAll(Sketches.of(grid, zone));
        return lines;
    }

    private static List<String> robot(Robot robot, RobotDecl declared) {
        List<String> lines = new ArrayList<>();
        long moves = robot.primitives().stream()
                .filter(primitive -> !primitive.isRest())
                .count();
        lines.add(Words.count(robot.configurations().size(), "configuration") + ", " + Words.count(moves, "primitive"));
        list(
                lines,
                "stationary",
                robot.configurations().stream()
                        .filter(Configuration::stationary)
                        .map(Configuration::name));
        list(
                lines,
                "moving",
                robot.configurations().stream()
                        .filter(each -> !each.stationary())
                        .map(Configuration::name));
        Optional<BigDecimal> capacity = Robots.clause(declared, Battery.class).flatMap(Robots::capacity);
        capacity.ifPresent(
                full -> lines.add("battery " + Decimals.plain(full) + (Powers.hasWattHours(declared) ? " Wh" : "")));
        powers(declared, capacity.filter(any -> Powers.hasWattHours(declared)), lines);
        Robots.clause(declared, Consumption.class)
                .ifPresent(use -> lines.add("use " + Decimals.plain(use.getValue()) + " per m"));
        Robots.clause(declared, Speed.class)
                .ifPresent(speed -> lines.add("speed " + Decimals.plain(speed.getValue()) + " m per s"));
        Robots.clause(declared, TurnRate.class)
                .ifPresent(rate -> lines.add("turn " + Decimals.plain(rate.getValue())
                        + (rate.isInDegrees() ? " degrees" : " rad") + " per s"));
        Robots.confinements(declared)
                .forEach((where, names) -> list(
                        lines,
                        "only " + (where.isInside() ? "inside " : "outside ")
                                + where.getZone().getZone(),
                        names.stream()));
        return lines;
    }

    private static void powers(RobotDecl robot, Optional<BigDecimal> wattHours, List<String> lines) {
        Optional<BigDecimal> draw = Robots.clause(robot, Draw.class).flatMap(Powers::watts);
        Optional<BigDecimal> charge = Robots.clause(robot, Charge.class).flatMap(Powers::watts);
        draw.ifPresent(
                watts -> lines.add("draw " + Decimals.plain(watts) + " W" + hours(": works for ", wattHours, watts)));
        charge.ifPresent(
                watts -> lines.add("charge " + Decimals.plain(watts) + " W" + hours(": full in ", wattHours, watts)));
        if (draw.isPresent() && charge.isPresent()) {
            lines.add("on a station for "
                    + StationLoads.percent(draw.get().divide(draw.get().add(charge.get()), MathContext.DECIMAL64))
                    + " of its time");
        }
    }

    private static String hours(String label, Optional<BigDecimal> wattHours, BigDecimal watts) {
        return wattHours
                .map(full -> label + Decimals.plain(full.divide(watts, new MathContext(3))) + " h")
                .orElse("");
    }

    private static List<String> primitive(List<Primitive> images) {
        if (images.isEmpty()) {
            return List.of();
        }
        Primitive primitive = images.get(0);
        List<String> lines = new ArrayList<>();
        lines.add("from " + primitive.pre() + " to " + primitive.offset() + " " + primitive.post() + ", cost "
                + primitive.cost().toPlainString());
        if (images.size() > 1) {
            lines.add("symmetry adds " + Words.count(images.size() - 1L, "image") + ":");
        }
        images.stream()
                .skip(1)
                .forEach(image -> lines.add(
                        "  " + image.name() + " from " + image.pre() + " to " + image.offset() + " " + image.post()));
        lines.add("");
        lines.addAll(Sketches.of(primitive));
        return lines;
    }

    private static List<String> configuration(Robot robot, String name, ConfigurationGroup group) {
        List<String> lines = new ArrayList<>(List.of(group.isStationary() ? "stationary" : "moving"));
        list(
                lines,
                "left by",
                robot.primitives().stream()
                        .filter(each -> each.pre().name().equals(name))
                        .map(Primitive::name));
        list(
                lines,
                "reached by",
                robot.primitives().stream()
                        .filter(each -> each.post().name().equals(name))
                        .map(Primitive::name));
        return lines;
    }

    private static List<String> placement(Problem problem) {
        List<String> lines = new ArrayList<>(List.of(problem.objective().toString()));
        for (int member = 0; member < problem.fleet().size(); member++) {
            lines.add("robot " + problem.robot(member).name()
                    + problem.threshold(member)
                            .map(threshold -> " within " + threshold)
                            .orElse(""));
        }
        lines.add(problem.grid().toString());
        lines.add(new Wording(problem).rules());
        Question.docks(problem)
                .ifPresent(docks -> lines.add("dock " + docks.spec().name() + ": " + Wording.dock(docks.spec())));
        problem.terms().workload().map(StationLoads::total).ifPresent(lines::add);
        list(lines, "existing", problem.terms().existing().stream().map(Cell::toString));
        return lines;
    }

    private static void list(List<String> lines, String heading, Stream<String> names) {
        List<String> all = names.toList();
        if (!all.isEmpty()) {
            int shown = Math.min(all.size(), MOST_LISTED);
            lines.add(heading + ": " + String.join(", ", all.subList(0, shown))
                    + (shown < all.size() ? " and " + (all.size() - shown) + " more" : ""));
        }
    }
}
