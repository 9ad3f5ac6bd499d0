package org.csp.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.csp.dsl.compile.Numbers;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.AlgorithmChoice;
import org.csp.dsl.model.ConfigurationGroup;
import org.csp.dsl.model.DockUse;
import org.csp.dsl.model.Draw;
import org.csp.dsl.model.Fleet;
import org.csp.dsl.model.Intermediate;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.Post;
import org.csp.dsl.model.PrimitiveDecl;
import org.csp.dsl.model.PrimitiveUse;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.RobotUse;
import org.csp.dsl.model.RuleClause;
import org.csp.dsl.model.ZoneDecl;
import org.csp.dsl.model.ZoneUse;
import org.csp.dsl.names.NameScopes;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.solver.Cell;
import org.csp.solver.Primitive;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Issue;

/** The fixes for each kind of issue. Issues come only from texts that parse, so the model is whole. */
final class QuickFixes {
    private final String text;
    private final EObject element;
    private final Span span;

    private QuickFixes(String text, EObject element, Span span) {
        this.text = text;
        this.element = element;
        this.span = span;
    }

    static List<Fix> of(Snapshot snapshot, Issue issue, Span span) {
        EObject element = issue.getUriToProblem() == null
                ? null
                : snapshot.resource().getEObject(issue.getUriToProblem().fragment());
        if (element == null) {
            return List.of();
        }
        QuickFixes fixes = new QuickFixes(snapshot.text(), element, span);
        return switch (String.valueOf(issue.getCode())) {
            case IssueCodes.START_NOT_SWEPT, IssueCodes.END_NOT_SWEPT, IssueCodes.SWEPT_GAP ->
                fixes.sweep(issue.getCode());
            case IssueCodes.MISSING_CLAUSE -> fixes.addSweep(issue.getMessage());
            case IssueCodes.UNKNOWN_NAME -> fixes.unknownName();
            case IssueCodes.REPEATED_CLAUSE -> fixes.repeated();
            case IssueCodes.UNSUPPORTED ->
                element instanceof AlgorithmChoice
                        ? List.of(new Fix("Use algorithm auto", new Edit(span, "algorithm auto")))
                        : List.of();
            case IssueCodes.NEEDS_POWER -> fixes.addPower();
            case IssueCodes.NEEDS_BATTERY -> fixes.addToRobot("a battery", "battery 100");
            case IssueCodes.NEEDS_SPEED -> fixes.addToRobot("a speed", "speed 1 m per s");
            case IssueCodes.NEEDS_BODY -> fixes.addToRobot("a radius", "radius 0.3 m");
            case IssueCodes.NO_EFFECT ->
                element instanceof RuleClause ? List.of(fixes.remove("Remove this clause")) : List.of();
            case IssueCodes.NEEDS_SCALE -> fixes.addScale();
            case IssueCodes.CONFLICT -> fixes.removeOwnThreshold();
            case IssueCodes.DUPLICATE_PRIMITIVE -> List.of(fixes.remove("Remove this primitive"));
            default -> List.of();
        };
    }

    private List<Fix> sweep(String code) {
        if (!(element instanceof Intermediate clause)
                || end(clause.eContainer()).isEmpty()) {
            return List.of();
        }
        Cell end = end(clause.eContainer()).get();
        List<Cell> written = Numbers.cells(clause.getCells()).orElse(List.of());
        Span first = Span.of(clause.getCells().get(0));
        Span last = Span.of(clause.getCells().get(clause.getCells().size() - 1));
        List<Fix> fixes = new ArrayList<>();
        if (code.equals(IssueCodes.START_NOT_SWEPT)) {
            fixes.add(new Fix("Add the start cell (0, 0)", Edit.insert(first.offset(), "(0, 0), ")));
        } else if (code.equals(IssueCodes.END_NOT_SWEPT)) {
            fixes.add(new Fix("Add the end cell " + end, Edit.insert(last.end(), ", " + end)));
        }
        List<Cell> missing = SweptPaths.missing(written, end);
        if (missing.size() > fixes.size()) {
            boolean endsLast =
                    !written.isEmpty() && written.get(written.size() - 1).equals(end);
            Edit edit = endsLast
                    ? Edit.insert(last.offset(), list(missing) + ", ")
                    : Edit.insert(last.end(), ", " + list(missing));
            fixes.add(new Fix("Fill in the swept path", edit));
        }
        return fixes;
    }

    private List<Fix> addSweep(String message) {
        if (!(element instanceof PrimitiveDecl primitive) || !message.contains("'intermediate'")) {
            return List.of();
        }
        return end(primitive).stream()
                .map(end -> {
                    Span last = Span.of(
                            primitive.getClauses().get(primitive.getClauses().size() - 1));
                    String clause = "intermediate " + list(SweptPaths.missing(List.of(), end));
                    return new Fix(
                            "Fill in the swept path",
                            Edit.insert(last.end(), Lines.gapBeside(text, last.offset()) + clause));
                })
                .toList();
    }

    private List<Fix> repeated() {
        Fix remove = remove("Remove this clause");
        if (!(element instanceof Fleet repeat)) {
            return List.of(remove);
        }
        int end = Span.of(Declarations.first(repeat.eContainer().eContents(), Fleet.class)
                        .orElseThrow())
                .end();
        Span gone = remove.edit().span();
        String members = text.substring(
                Span.of(repeat.getMembers().get(0)).offset(), Span.of(repeat).end());
        return List.of(
                new Fix(
                        "Join the robots in one fleet",
                        new Edit(new Span(end, gone.end() - end), ", " + members + text.substring(end, gone.offset()))),
                remove);
    }

    private List<Fix> addToRobot(String what, String clause) {
        if (!(element instanceof RobotUse use) || use.getRobot().eResource() != use.eResource()) {
            return List.of();
        }
        return List.of(
                new Fix("Give " + Declarations.title(use.getRobot()) + " " + what, prepend(use.getRobot(), clause)));
    }

    private List<Fix> addPower() {
        return element instanceof RobotUse use
                        && Robots.clause(use.getRobot(), Draw.class).isEmpty()
                ? addToRobot("a draw", "draw 150 W")
                : addToRobot("a charging power", "charge 600 W");
    }

    private List<Fix> addScale() {
        if (!(element instanceof RobotUse || element instanceof DockUse)) {
            return List.of();
        }
        PlacementDecl placement = EcoreUtil2.getContainerOfType(element, PlacementDecl.class);
        String clause = "cell "
                + Placements.fleet(placement).stream()
                        .flatMap(use -> Robots.vehicle(use.getRobot()).stream())
                        .flatMap(vehicle -> vehicle.kinematics().cell().stream())
                        .findFirst()
                        .map(Decimals::metres)
                        .orElse("0.25 m");
        return Placements.workspaceOf(placement)
                .filter(workspace -> workspace.eResource() == element.eResource())
                .map(workspace ->
                        new Fix("Give " + Declarations.title(workspace) + " a cell size", prepend(workspace, clause)))
                .stream()
                .toList();
    }

    private List<Fix> removeOwnThreshold() {
        return element instanceof RobotUse use
                ? List.of(new Fix(
                        "Remove this robot's threshold",
                        new Edit(span, use.getRobot().getName())))
                : List.of();
    }

    private List<Fix> changeToClosest(List<String> known) {
        return Words.closest(span.in(text), known)
                .map(closest -> new Fix("Change to " + Words.quote(closest), new Edit(span, closest)))
                .stream()
                .toList();
    }

    private List<Fix> unknownName() {
        if (element instanceof ZoneUse) {
            return changeToClosest(
                    LateNames.zones(element).stream().map(ZoneDecl::getName).toList());
        }
        if (element instanceof PrimitiveUse) {
            return changeToClosest(
                    LateNames.primitives(element).stream().map(Primitive::name).toList());
        }
        String name = span.in(text);
        List<Fix> fixes = new ArrayList<>();
        for (EReference reference : element.eClass().getEAllReferences()) {
            boolean here = !reference.isContainment()
                    && !(element.eGet(reference) instanceof EObject target && !target.eIsProxy())
                    && NodeModelUtils.findNodesForFeature(element, reference).stream()
                            .anyMatch(node -> Span.of(node).equals(span));
            if (here) {
                List<String> known = new ArrayList<>();
                new NameScopes()
                        .getScope(element, reference)
                        .getAllElements()
                        .forEach(each -> known.add(each.getName().toString()));
                fixes.addAll(changeToClosest(known));
                fixes.addAll(declare(reference.getEReferenceType(), name));
            }
        }
        return fixes;
    }

    private List<Fix> declare(EClass kind, String name) {
        RobotDecl robot = EcoreUtil2.getContainerOfType(element, RobotDecl.class);
        if (kind == ModelPackage.Literals.CONFIGURATION_DECL && robot != null) {
            return List.of(declareConfiguration(robot, name, true), declareConfiguration(robot, name, false));
        }
        if (kind == ModelPackage.Literals.WORKSPACE_DECL) {
            return List.of(append("workspace", name, "size 12 by 12"));
        }
        return kind == ModelPackage.Literals.DOCK_DECL
                ? List.of(append("dock", name, "width 0.6 m  depth 0.3 m"))
                : List.of();
    }

    private Fix append(String keyword, String name, String clauses) {
        String newLine = Lines.separator(text);
        String declaration = (text.endsWith("\n") ? "" : newLine) + newLine + keyword + " " + name + " { " + clauses
                + " }" + newLine;
        return new Fix("Declare " + keyword + " " + Words.quote(name), Edit.insert(text.length(), declaration));
    }

    private Fix declareConfiguration(RobotDecl robot, String name, boolean stationary) {
        String keyword = stationary ? "stationary" : "moving";
        String title = "Declare " + Words.quote(name) + " as a " + keyword + " configuration";
        for (ConfigurationGroup group : robot.getGroups()) {
            if (group.isStationary() == stationary) {
                return new Fix(title, Edit.insert(Span.of(group).end(), ", " + name));
            }
        }
        return new Fix(title, prepend(robot, keyword + " " + name));
    }

    private Edit prepend(EObject block, String clause) {
        int first = block.eContents().stream()
                .mapToInt(each -> Span.of(each).offset())
                .min()
                .orElseThrow();
        return Edit.insert(first, clause + Lines.gapBeside(text, first));
    }

    private Fix remove(String title) {
        return new Fix(title, Clauses.remove(element));
    }

    private static Optional<Cell> end(EObject primitive) {
        return Declarations.first(primitive.eContents(), Post.class).flatMap(post -> Numbers.cell(post.getOffset()));
    }

    private static String list(List<Cell> cells) {
        return cells.stream().map(Cell::toString).collect(Collectors.joining(", "));
    }
}
