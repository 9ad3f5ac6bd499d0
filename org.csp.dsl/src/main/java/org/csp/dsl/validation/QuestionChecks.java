package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.csp.dsl.compile.ExistingStations;
import org.csp.dsl.compile.Placement;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Positions;
import org.csp.dsl.compile.Powers;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.AlgorithmChoice;
import org.csp.dsl.model.Candidate;
import org.csp.dsl.model.Consumption;
import org.csp.dsl.model.Fleet;
import org.csp.dsl.model.Goal;
import org.csp.dsl.model.Patch;
import org.csp.dsl.model.PlacementClause;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.Point;
import org.csp.dsl.model.RobotUse;
import org.csp.dsl.model.Siting;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Site;
import org.csp.formats.robots.Vehicle;
import org.csp.solver.Cell;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Zone;
import org.eclipse.xtext.validation.Check;

/** A compiled placement suits its algorithm, and is likely to ask what its author means. */
public class QuestionChecks extends TopicChecks {
    @Check
    public void algorithmTakesTheQuestion(AlgorithmChoice choice) {
        compiled(choice)
                .flatMap(placement -> placement.algorithm().objectionTo(placement.problem()))
                .ifPresent(objection -> errorAt(choice, IssueCodes.UNSUPPORTED, objection));
    }

    @Check
    public void movesCostEnergy(Fleet fleet) {
        Optional<Problem> problem = compiled(fleet).map(Placement::problem);
        if (problem.isEmpty() || !fleet.getMembers().equals(Placements.fleet((PlacementDecl) fleet.eContainer()))) {
            return;
        }
        for (int member = 0; member < fleet.getMembers().size(); member++) {
            RobotUse use = fleet.getMembers().get(member);
            if (problem.get().measuresEnergy(member)) {
                warnOfFreeMoves(use, problem.get().robot(member));
            }
        }
    }

    @Check
    public void candidatesLeaveASite(Candidate clause) {
        compiled(clause)
                .filter(placement -> isFirst(clause))
                .map(Placement::problem)
                .ifPresent(problem -> {
                    Zone candidates = problem.terms().candidates().orElseThrow();
                    if (!ZoneChecks.holdsFreeCell(candidates, problem.grid())) {
                        warningAt(
                                clause,
                                IssueCodes.NO_FREE_CELL,
                                "no candidate is a free cell, so no new station can stand anywhere; name places on the floor, and mind that y runs up");
                    } else if (candidates
                            .cells()
                            .filter(cell -> problem.grid().isFree(cell.x(), cell.y()))
                            .allMatch(cell -> problem.terms().forbidden().contains(cell.x(), cell.y()))) {
                        warningAt(
                                clause,
                                IssueCodes.NO_FREE_CELL,
                                "every free candidate is also forbidden, so no new station can stand anywhere; name others, or forbid less");
                    }
                });
    }

    @Check
    public void placesHoldAFreeCell(Siting clause) {
        compiled(clause).filter(placement -> !(clause instanceof Candidate)).ifPresent(placement -> {
            Site site = placement.site();
            for (Patch patch : Declarations.ofKind(clause.getPlaces(), Patch.class)) {
                Zone.Builder cells = Zone.builder();
                Positions.cover(site, patch, cells::add);
                if (!ZoneChecks.holdsFreeCell(cells.build(), site.grid())) {
                    warningAt(
                            patch,
                            IssueCodes.NO_EFFECT,
                            "this place holds no free cell, so it changes nothing; move it onto the floor, and mind that y runs up");
                }
            }
        });
    }

    @Check
    public void existingStationsDiffer(PlacementDecl declared) {
        List<Point> points = ExistingStations.written(declared);
        Placements.compile(declared)
                .filter(placement -> placement.problem().terms().existing().size() < points.size())
                .ifPresent(placement -> {
                    ExistingStations stations = new ExistingStations(placement.problem(), placement.site());
                    Set<Cell> seen = new HashSet<>();
                    for (Point point : points) {
                        stations.cell(point)
                                .filter(cell -> !seen.add(cell))
                                .ifPresent(cell -> warningAt(
                                        point,
                                        IssueCodes.DUPLICATE_STATION,
                                        "another existing station is on cell " + cell
                                                + " too, and they count as one; remove this one"
                                                + (point.isMetresAcross() ? ", or use finer cells" : "")));
                    }
                });
    }

    @Check
    public void thresholdAppliesToSomeRobot(Goal goal) {
        compiled(goal)
                .map(Placement::problem)
                .filter(problem -> problem.objective().threshold().isPresent()
                        && problem.fleet().stream()
                                .allMatch(member -> member.threshold().isPresent()
                                        && !member.threshold()
                                                .equals(problem.objective().threshold())))
                .ifPresent(problem -> warningAt(
                        goal,
                        IssueCodes.NO_EFFECT,
                        "every robot has a threshold of its own, so 'within "
                                + problem.objective().threshold().orElseThrow()
                                + "' holds for none; write one robot's threshold here instead"));
    }

    /** A written cost of 0 is meant. A file's author more likely counted steps, and a turn on the spot drives no metres. */
    private void warnOfFreeMoves(RobotUse use, Robot costed) {
        Vehicle vehicle = Robots.vehicle(use.getRobot()).orElseThrow();
        boolean written = Robots.source(use.getRobot()).orElseThrow().getFiles().isEmpty();
        Optional<Consumption> perMetre = Robots.clause(use.getRobot(), Consumption.class);
        Set<String> meant = vehicle.robot().primitives().stream()
                .filter(primitive -> written
                        && primitive.cost().signum() == 0
                        && !vehicle.kinematics().lengths().containsKey(primitive.name()))
                .map(Primitive::name)
                .collect(Collectors.toSet());
        List<Primitive> free = costed.primitives().stream()
                .filter(primitive ->
                        !primitive.isRest() && primitive.cost().signum() == 0 && !meant.contains(primitive.name()))
                .toList();
        if (!free.isEmpty()) {
            warningAt(
                    use,
                    IssueCodes.FREE_MOVE,
                    title(use.getRobot()) + " makes " + Words.count(free.size(), "move") + " for no energy, such as "
                            + Words.quote(free.get(0).name()) + " to "
                            + free.get(0).offset() + "; "
                            + (Powers.hasWattHours(use.getRobot()) && perMetre.isEmpty()
                                    ? "give it a 'turn N degrees per s' if turning takes time"
                                    : vehicle.kinematics().curves().isEmpty() && perMetre.isEmpty()
                                            ? "correct the costs in its file"
                                            : "give it a 'cost N per radian' if turning takes energy")
                            + ", or count steps");
        }
    }

    private static boolean isFirst(Candidate clause) {
        return Declarations.ofKind(clause.eContainer().eContents(), Candidate.class)
                        .indexOf(clause)
                == 0;
    }

    private static Optional<Placement> compiled(PlacementClause clause) {
        return Placements.compile((PlacementDecl) clause.eContainer());
    }
}
