package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.csp.docks.DockSpec;
import org.csp.docks.Violation;
import org.csp.dsl.compile.DockSpecs;
import org.csp.dsl.compile.ExistingStations;
import org.csp.dsl.compile.Placement;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Positions;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Approach;
import org.csp.dsl.model.ArriveRule;
import org.csp.dsl.model.DockClause;
import org.csp.dsl.model.DockDecl;
import org.csp.dsl.model.DockDepth;
import org.csp.dsl.model.DockEntry;
import org.csp.dsl.model.DockSize;
import org.csp.dsl.model.DockUse;
import org.csp.dsl.model.DockWidth;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.Passage;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.Point;
import org.csp.dsl.model.RobotUse;
import org.csp.dsl.model.RuleClause;
import org.csp.dsl.model.SitesRule;
import org.csp.dsl.model.Spacing;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Pose;
import org.csp.formats.robots.Vehicle;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/** A dock has sizes in range, and its placement says nothing that the dock decides. */
public class DockChecks extends TopicChecks {
    @Check
    public void isComplete(DockDecl dock) {
        List<DockClause> clauses = dock.getClauses();
        requireOne(
                dock,
                Declarations.ofKind(clauses, DockWidth.class),
                "width",
                "the charger's along the wall, such as 'width 0.6 m'");
        requireOne(
                dock,
                Declarations.ofKind(clauses, DockDepth.class),
                "depth",
                "how far from the wall the robot touches the charger, such as 'depth 0.3 m'");
        allowOne(dock, Declarations.ofKind(clauses, Approach.class), "approach");
        allowOne(dock, Declarations.ofKind(clauses, Passage.class), "passage");
        allowOne(dock, Declarations.ofKind(clauses, Spacing.class), "spacing");
        allowOne(dock, Declarations.ofKind(clauses, DockEntry.class), "'enter'");
    }

    @Check
    public void sizeIsInRange(DockSize size) {
        if (DockSpecs.metres(size).isEmpty()) {
            outOfRange(
                    size,
                    ModelPackage.Literals.DOCK_SIZE__METRES,
                    "the " + Declarations.kind(size).replace("dock", ""),
                    "a length from "
                            + Decimals.metres(size instanceof DockWidth ? DockSpecs.NARROWEST : BigDecimal.ZERO)
                            + " to " + Decimals.metres(DockSpecs.LARGEST)
                            + (size instanceof Approach ? ", without the minus sign of Nav2's staging_x_offset" : ""));
        }
    }

    @Check
    public void hasOneDock(PlacementDecl placement) {
        allowOne(placement, Declarations.ofKind(placement.getClauses(), DockUse.class), "dock");
    }

    @Check
    public void ruleApplies(RuleClause rule) {
        if (!Placements.hasDock((PlacementDecl) rule.eContainer())) {
            return;
        }
        if (rule instanceof SitesRule) {
            warningAt(
                    rule,
                    IssueCodes.NO_EFFECT,
                    "a dock stands wherever it can be built, so 'sites' changes nothing; remove it, and narrow the choice with 'candidate' or 'forbid'");
        } else if (rule instanceof ArriveRule && !rule.getValue().matches("(?is).*rest")) {
            warningAt(
                    rule,
                    IssueCodes.NO_EFFECT,
                    "a robot always comes to rest before it enters a dock, so 'arrive' changes nothing; remove it");
        }
    }

    @Check
    public void yawIsADocks(Point point) {
        if (point.getYaw() == null) {
            return;
        }
        PlacementDecl placement = EcoreUtil2.getContainerOfType(point, PlacementDecl.class);
        if (Positions.yaw(point).isEmpty()) {
            outOfRange(point, ModelPackage.Literals.POINT__YAW, "the yaw", "at most one turn either way");
        } else if (!Placements.hasDock(placement)) {
            error(
                    "only a dock has a yaw of its own, and " + title(placement)
                            + " has none; add 'dock' and a name to it, or remove 'facing'",
                    point,
                    ModelPackage.Literals.POINT__YAW,
                    IssueCodes.MISPLACED_CLAUSE);
        }
    }

    /** The way in is straight, and no part of a plan, so nothing else would show that a robot cannot drive it both ways. */
    @Check
    public void robotsGetInAndOut(DockUse use) {
        Optional<DockSpec> dock = Optional.of(use.getDock())
                .filter(known -> !known.eIsProxy())
                .flatMap(known -> DockSpecs.compile(known, 0));
        for (RobotUse member : Placements.fleet((PlacementDecl) use.eContainer())) {
            if (dock.isPresent()
                    && !member.getRobot().eIsProxy()
                    && Robots.vehicle(member.getRobot())
                            .filter(Vehicle::onlyDrivesForward)
                            .isPresent()) {
                warningAt(
                        use,
                        IssueCodes.ONE_WAY_DOCK,
                        title(member.getRobot()) + " can neither reverse nor turn on the spot, so it could not "
                                + (dock.get().backward() ? "back into " : "leave ") + title(use.getDock())
                                + "; if the real one can reverse, add a primitive that does, and otherwise use a charger that it drives past");
            }
        }
    }

    @Check
    public void existingDocksCouldBeBuilt(PlacementDecl declared) {
        Optional<Placement> placement = Placements.compile(declared);
        placement.flatMap(compiled -> compiled.question().docks()).ifPresent(docks -> {
            ExistingStations stations = new ExistingStations(
                    placement.get().problem(), placement.get().site());
            Map<Pose, Point> built = new LinkedHashMap<>();
            for (Point point : ExistingStations.written(declared)) {
                stations.cell(point).flatMap(docks::pose).ifPresent(pose -> built.putIfAbsent(pose, point));
            }
            built.forEach((pose, point) -> warnOfBrokenRules(
                    point,
                    docks.violations(
                            pose,
                            built.keySet().stream()
                                    .filter(other -> !other.equals(pose))
                                    .toList())));
        });
    }

    private void warnOfBrokenRules(Point point, List<Violation> broken) {
        if (!broken.isEmpty()) {
            warningAt(
                    point,
                    IssueCodes.BAD_DOCK,
                    "the existing dock at " + Positions.text(point) + " is kept, but "
                            + broken.stream().map(Violation::words).collect(Collectors.joining(", and "))
                            + (point.isMetresAcross()
                                    ? "; check that this is the docked robot's base"
                                    : "; check that this is its staging cell")
                            + (point.getYaw() == null ? ", and give its yaw, as in 'facing 90 degrees'" : ""));
        }
    }
}
