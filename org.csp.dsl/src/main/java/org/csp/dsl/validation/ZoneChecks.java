package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.compile.Workspaces;
import org.csp.dsl.model.PrimitiveUse;
import org.csp.dsl.model.Restriction;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.dsl.model.ZoneDecl;
import org.csp.formats.io.Words;
import org.csp.solver.Grid;
import org.csp.solver.Primitive;
import org.csp.solver.Zone;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.Check;

/** A zone holds a free cell, and a restriction names primitives that it can restrict. */
public class ZoneChecks extends TopicChecks {
    private static final int MOST_LISTED = 8;

    @Check
    public void hasAFreeCell(ZoneDecl declared) {
        WorkspaceDecl workspace = (WorkspaceDecl) declared.eContainer();
        Optional<Zone> zone = Workspaces.zones(workspace).map(zones -> zones.get(declared.getName()));
        Optional<Grid> grid = Workspaces.compile(workspace);
        if (zone.isPresent() && grid.isPresent() && !holdsFreeCell(zone.get(), grid.get())) {
            warningAt(
                    declared,
                    IssueCodes.NO_EFFECT,
                    title(declared) + " holds no free cell; move it onto the floor, and mind that y runs up");
        }
    }

    @Check
    public void namesPrimitives(Restriction restriction) {
        RobotDecl robot = (RobotDecl) restriction.eContainer();
        Robots.compile(robot).ifPresent(compiled -> {
            Map<String, Primitive> known = new LinkedHashMap<>();
            compiled.primitives().forEach(primitive -> known.put(primitive.name(), primitive));
            for (PrimitiveUse use : restriction.getPrimitives()) {
                Primitive primitive = known.get(Robots.name(use));
                if (primitive == null) {
                    errorAt(
                            use,
                            IssueCodes.UNKNOWN_NAME,
                            title(robot) + " has no primitive " + Words.quote(Robots.name(use)) + "; "
                                    + fix(use, known));
                }
            }
        });
    }

    @Check
    public void confinementsCanBeMet(RobotDecl robot) {
        Map<List<String>, Boolean> sides = new HashMap<>();
        Robots.confinements(robot).forEach((confinement, primitives) -> {
            String zone = confinement.getZone().getZone();
            List<String> torn = primitives.stream()
                    .filter(name -> sides.computeIfAbsent(List.of(name, zone), key -> confinement.isInside())
                            != confinement.isInside())
                    .toList();
            if (!EcoreUtil.isAncestor(robot, confinement)) {
                return;
            }
            if (!torn.isEmpty()) {
                errorAt(
                        confinement,
                        IssueCodes.CONFLICT,
                        Words.quote(torn.get(0)) + " must begin both inside and outside zone " + Words.quote(zone)
                                + ", so it never applies; remove one of the two");
            }
            Robots.compile(robot).stream()
                    .flatMap(compiled -> compiled.primitives().stream())
                    .filter(each -> each.isRest() && primitives.contains(each.name()))
                    .findFirst()
                    .ifPresent(
                            rest -> warningAt(
                                    confinement,
                                    IssueCodes.NO_EFFECT,
                                    Words.quote(rest.name())
                                            + " changes nothing, so no plan uses it anywhere; to keep stations out of a zone, write 'forbid' in the placement"));
        });
    }

    static boolean holdsFreeCell(Zone zone, Grid grid) {
        return zone.cells().anyMatch(cell -> grid.isFree(cell.x(), cell.y()));
    }

    /** An image's name does not tell where it goes, so the message does. */
    private static String fix(PrimitiveUse use, Map<String, Primitive> known) {
        List<String> images = known.values().stream()
                .filter(each -> (each.name() + ".").startsWith(use.getPrimitive() + "."))
                .map(each -> Words.quote(each.name()) + " to " + each.offset())
                .toList();
        if (!images.isEmpty()) {
            return "use " + Words.either(images);
        }
        return Words.closest(Robots.name(use), known.keySet())
                .map(closest -> "did you mean " + Words.quote(closest) + "?")
                .orElse(
                        known.isEmpty()
                                ? "declare it"
                                : "use one such as "
                                        + Words.either(known.keySet().stream()
                                                .limit(MOST_LISTED)
                                                .map(Words::quote)
                                                .toList()));
    }
}
