package org.csp.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.csp.dsl.compile.ExistingStations;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Workspaces;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.Candidate;
import org.csp.dsl.model.Declaration;
import org.csp.dsl.model.Forbid;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.Patch;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.Point;
import org.csp.dsl.model.Siting;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.dsl.model.ZoneDecl;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.results.Dock;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The markings of a workspace, or of a placement and its workspace, and the changes that add, move and delete them. */
public final class Markings {
    private final Draft draft;
    private final WorkspaceDecl workspace;
    private final Optional<PlacementDecl> placement;
    private final Site site;
    private final List<Marking> all = new ArrayList<>();

    /** The draft must have no errors. */
    public Markings(Draft draft, Declaration workspaceOrPlacement) {
        this.draft = draft;
        placement = workspaceOrPlacement instanceof PlacementDecl own ? Optional.of(own) : Optional.empty();
        workspace = placement.flatMap(Placements::workspaceOf).orElseGet(() -> (WorkspaceDecl) workspaceOrPlacement);
        site = Workspaces.site(workspace).orElseThrow();
        workspace.getObstacles().forEach(obstacle -> note(Marking.Kind.OBSTACLE, "", obstacle.getPatch()));
        for (ZoneDecl zone : workspace.getZones()) {
            zone.getPatches().forEach(patch -> note(Marking.Kind.ZONE, " " + zone.getName(), patch));
        }
        placement.ifPresent(own -> {
            for (Siting siting : Declarations.ofKind(own.getClauses(), Siting.class)) {
                Declarations.ofKind(siting.getPlaces(), Patch.class).forEach(patch -> note(kind(siting), "", patch));
            }
            ExistingStations.written(own).forEach(point -> note(Marking.Kind.EXISTING, "", point));
        });
    }

    public List<Marking> all() {
        return List.copyOf(all);
    }

    /** It follows the last clause of its kind, or else ends its block. A zone gets a name that is free. */
    public Change add(Marking.Kind kind, Box box) throws Refusal {
        return add(kind, (kind == Marking.Kind.ZONE ? freeZoneName() + " " : "") + box);
    }

    /** Makes a station an existing one: in metres on a scan, and a declared dock at its very pose. */
    public Change pin(Dock dock) throws Refusal {
        Optional<String> pose = dock.shapes()
                .flatMap(any -> dock.pose())
                .map(at -> "(" + Decimals.of(at.x()) + " m, " + Decimals.of(at.y()) + " m) facing "
                        + Decimals.of(at.yaw()) + " rad");
        Optional<String> position =
                dock.pose().filter(any -> site.scan().isPresent()).map(Pose::inMetres);
        return add(
                Marking.Kind.EXISTING,
                pose.or(() -> position).orElse(dock.cell().toString()));
    }

    /** Moves or resizes a rectangle. Only the numbers that differ are rewritten, and its corners keep their order. */
    public Change reshape(Marking marking, Box box) throws Refusal {
        Patch patch = (Patch) marking.element();
        Point from = patch.getFrom();
        Point to = patch.getTo();
        boolean leftward = to != null && from.getX().compareTo(to.getX()) > 0;
        boolean downward = to != null && from.getY().compareTo(to.getY()) > 0;
        List<Edit> edits = new ArrayList<>();
        renumber(from, ModelPackage.Literals.POINT__X, box.number(box.across(), leftward), edits);
        renumber(from, ModelPackage.Literals.POINT__Y, box.number(box.up(), downward), edits);
        if (to != null) {
            renumber(to, ModelPackage.Literals.POINT__X, box.number(box.across(), !leftward), edits);
            renumber(to, ModelPackage.Literals.POINT__Y, box.number(box.up(), !downward), edits);
        } else if (!box.corner(true).equals(box.corner(false))) {
            edits.add(Edit.insert(Span.of(from).end(), " to " + box.corner(true)));
        }
        return draft.change(patch, edits);
    }

    public Change delete(Marking marking) throws Refusal {
        EObject element = marking.element();
        return draft.change(
                element,
                marking.kind() == Marking.Kind.OBSTACLE
                        ? List.of(Clauses.remove(element.eContainer()))
                        : Clauses.removeItem(element));
    }

    private Change add(Marking.Kind kind, String place) throws Refusal {
        EObject block = kind.isInWorkspace()
                ? workspace
                : placement.orElseThrow(() -> new Refusal("'" + kind + "' belongs in a placement; choose one first"));
        List<EObject> alike = all.stream()
                .filter(marking -> marking.kind() == kind)
                .map(marking -> marking.element().eContainer())
                .toList();
        EObject last = (alike.isEmpty() ? block.eContents() : alike)
                .stream()
                        .max(Comparator.comparingInt(clause -> Span.of(clause).offset()))
                        .orElseThrow();
        return draft.change(block, List.of(Clauses.addAfter(last, kind + " " + place)));
    }

    private String freeZoneName() {
        List<String> taken =
                workspace.getZones().stream().map(ZoneDecl::getName).toList();
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> "Zone" + number)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    private static void renumber(Point point, EStructuralFeature axis, String number, List<Edit> edits) {
        if (((Number) point.eGet(axis)).doubleValue() != Double.parseDouble(number)) {
            edits.add(new Edit(
                    Span.of(NodeModelUtils.findNodesForFeature(point, axis).get(0)), number));
        }
    }

    /** A marking that is alone in its clause has the whole clause for its text. */
    private void note(Marking.Kind kind, String name, EObject element) {
        Point from = element instanceof Patch patch ? patch.getFrom() : (Point) element;
        Point to = element instanceof Patch patch && patch.getTo() != null ? patch.getTo() : from;
        Box box = new Box(
                site,
                from.isMetresAcross(),
                extent(from, from.getX().doubleValue(), to.getX().doubleValue()),
                extent(from, from.getY().doubleValue(), to.getY().doubleValue()));
        EObject clause = element.eContainer();
        Span span = Span.of(clause.eContents().size() == 1 ? clause : element);
        all.add(new Marking(kind, kind + name, box, Sources.path(element), span, element));
    }

    private static Box.Extent extent(Point unit, double one, double other) {
        return new Box.Extent(Math.min(one, other), Math.max(one, other) + (unit.isMetresAcross() ? 0 : 1));
    }

    private static Marking.Kind kind(Siting siting) {
        if (siting instanceof Forbid) {
            return Marking.Kind.FORBID;
        }
        return siting instanceof Candidate ? Marking.Kind.CANDIDATE : Marking.Kind.EXEMPT;
    }
}
