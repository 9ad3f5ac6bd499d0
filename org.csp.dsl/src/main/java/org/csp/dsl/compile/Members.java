package org.csp.dsl.compile;

import static org.csp.dsl.files.Declarations.title;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.csp.dsl.model.Allowance;
import org.csp.dsl.model.Battery;
import org.csp.dsl.model.Consumption;
import org.csp.dsl.model.Draw;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.Speed;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;
import org.csp.formats.robots.Drift;
import org.csp.formats.robots.Length;
import org.csp.formats.robots.Outline;
import org.csp.formats.robots.Vehicle;
import org.csp.solver.Limits;
import org.csp.solver.Measure;
import org.csp.solver.Member;
import org.csp.solver.Objective;
import org.csp.solver.Precondition;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;
import org.csp.solver.Threshold;
import org.csp.solver.Travel;
import org.csp.solver.Zone;
import org.eclipse.emf.ecore.EObject;

/** Compiles a fleet: each robot scaled to a workspace's cells, with its threshold, battery and preconditions. */
final class Members {
    private final Setting setting;
    private final Objective objective;

    /**
     * One robot of a fleet.
     *
     * @param at what to blame if it does not fit
     * @param robot known or not
     * @param within its own threshold
     */
    record Entry(EObject at, RobotDecl robot, Optional<Allowance> within) {}

    Members(Setting setting, Objective objective) {
        this.setting = setting;
        this.objective = objective;
    }

    /** Empty unless there are robots, and each has compiled. */
    Optional<List<Member>> of(List<Entry> entries) {
        Set<RobotDecl> seen = new HashSet<>();
        List<Member> members = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.robot().eIsProxy()) {
                continue;
            }
            if (seen.add(entry.robot())) {
                Robots.vehicle(entry.robot())
                        .flatMap(vehicle -> withFootprint(entry, vehicle))
                        .flatMap(vehicle -> member(entry, vehicle))
                        .ifPresent(members::add);
            } else {
                fault(
                        entry,
                        IssueCodes.DUPLICATE_NAME,
                        "is listed twice; list it once, and if their number matters, add it as in '"
                                + entry.robot().getName() + " count 2'");
            }
        }
        return members.isEmpty() || members.size() < entries.size() ? Optional.empty() : Optional.of(members);
    }

    private Optional<Member> member(Entry entry, Vehicle vehicle) {
        Optional<Threshold> own = entry.within().flatMap(Goals::threshold);
        Optional<Battery> battery = Robots.clause(entry.robot(), Battery.class);
        Optional<BigDecimal> capacity = battery.flatMap(Robots::capacity);
        Optional<Robot> robot = scaled(entry, vehicle);
        Optional<List<Precondition>> preconditions = preconditions(entry, vehicle.robot());
        if (own.isPresent() != entry.within().isPresent() || capacity.isPresent() != battery.isPresent()) {
            return Optional.empty();
        }
        if (own.isPresent() && objective.threshold().isEmpty()) {
            fault(
                    entry,
                    IssueCodes.CONFLICT,
                    "has a threshold of its own, but 'minimize " + objective.quantity()
                            + "' seeks one for all robots; remove 'within " + own.get() + "', or minimize stations");
        } else if (battery.isEmpty()
                && own.or(objective::threshold)
                        .filter(given -> given.unit() == Threshold.Unit.PERCENT)
                        .isPresent()) {
            fault(
                    entry,
                    IssueCodes.NEEDS_BATTERY,
                    "has no battery, so a threshold in percent means nothing for it; "
                            + adding("battery 100", entry.robot())
                            + ", or give the threshold in energy");
        }
        Optional<Travel> travel = cell(vehicle).map(side -> Travels.of(entry.robot(), vehicle, side));
        return robot.flatMap(sized -> preconditions.map(all -> new Member(sized, own, capacity, all, travel, false)))
                .map(member -> Powers.inWattHours(entry.robot(), member))
                .filter(member -> isMeasurable(entry, member));
    }

    /** Says what to add if it is not. A speed that is out of range has an error of its own. */
    private boolean isMeasurable(Entry entry, Member member) {
        Measure measure = member.measure(objective);
        if (!measure.appliesTo(member) && member.travel().isEmpty()) {
            needsScale(entry, "is measured by " + measure, Optional.empty());
        }
        if (measure == Measure.TIME && Robots.clause(entry.robot(), Speed.class).isEmpty()) {
            fault(
                    entry,
                    IssueCodes.NEEDS_SPEED,
                    "has no speed, so its time cannot be measured; " + adding("speed 1 m per s", entry.robot()));
        }
        if (measure == Measure.ENERGY && Powers.hasWattHours(entry.robot()) && !member.wattHours()) {
            needsWattHours(entry, member);
        }
        return measure.appliesTo(member);
    }

    private void needsWattHours(Entry entry, Member member) {
        String unknown = "has a battery in Wh but no ";
        String fix = ", or a 'use N per m' in Wh";
        if (member.travel().isEmpty()) {
            needsScale(entry, "has a battery in Wh", Optional.empty());
        } else if (Robots.clause(entry.robot(), Draw.class).isEmpty()) {
            fault(
                    entry,
                    IssueCodes.NEEDS_POWER,
                    unknown + "draw, so the energy of its moves is unknown; " + adding("draw 150 W", entry.robot())
                            + fix);
        } else if (Robots.clause(entry.robot(), Speed.class).isEmpty()) {
            fault(
                    entry,
                    IssueCodes.NEEDS_SPEED,
                    unknown + "speed, so the energy of its moves is unknown; "
                            + adding("speed 1 m per s", entry.robot()) + fix);
        }
    }

    /** How to give a robot a clause. A built-in one cannot be edited. */
    static String adding(String clause, RobotDecl robot) {
        return robot.eResource().getURI().isFile()
                ? "add one to it, such as '" + clause + "'"
                : "declare one that has, as in 'robot Mine { like " + robot.getName() + "  " + clause + " }'";
    }

    /** The side of a cell in metres: the workspace's, or else what the primitives are made for. */
    private Optional<BigDecimal> cell(Vehicle vehicle) {
        return setting.cell().or(vehicle.kinematics()::cell);
    }

    /** A planner's primitives have swept it already; others know their size only now. */
    private Optional<Vehicle> withFootprint(Entry entry, Vehicle vehicle) {
        Optional<List<Pose>> corners = Paddings.footprint(entry.robot());
        if (corners.isEmpty() || !vehicle.kinematics().curves().isEmpty()) {
            return Optional.of(vehicle);
        }
        if (setting.cell().isEmpty()) {
            needsScale(entry, "has a footprint in metres", vehicle.kinematics().cell());
            return Optional.empty();
        }
        Optional<Vehicle> swept =
                Outline.sweptOver(vehicle, corners.get(), setting.cell().get());
        if (swept.isEmpty()) {
            fault(
                    entry,
                    IssueCodes.TOO_LARGE,
                    "has a footprint that covers too many cells of "
                            + Decimals.metres(setting.cell().get())
                            + "; check that it is in metres, or use coarser cells");
        }
        return swept;
    }

    /** The robot with its radius in cells, and its costs in energy. */
    private Optional<Robot> scaled(Entry entry, Vehicle vehicle) {
        Robot point = vehicle.robot();
        Optional<BigDecimal> madeFor = vehicle.kinematics().cell();
        Optional<BigDecimal> cell = setting.cell();
        Optional<BigDecimal> metres = Paddings.radius(entry.robot());
        double radius = metres.flatMap(length -> cell.map(side -> length.doubleValue() / side.doubleValue()))
                .orElse(0.0);
        if (cell.isPresent() && madeFor.isPresent() && !MapFrame.sameSize(cell.get(), madeFor.get())) {
            String wanted = Decimals.metres(madeFor.get());
            fault(
                    entry,
                    IssueCodes.CELL_MISMATCH,
                    "has primitives for cells of " + wanted + ", but the workspace's cells are "
                            + Decimals.metres(cell.get()) + "; write 'cell " + wanted
                            + "' in the workspace, or use primitives made for " + Decimals.metres(cell.get()));
        } else if (cell.isEmpty() && metres.isPresent()) {
            needsScale(entry, "has a radius in metres", madeFor);
        } else if (radius > Limits.MAX_SIDE) {
            fault(
                    entry,
                    IssueCodes.TOO_LARGE,
                    "has a radius of more than " + Words.count(Limits.MAX_SIDE, "cell")
                            + "; check that it is in metres");
        } else {
            return costed(entry, vehicle)
                    .map(primitives -> new Robot(point.name(), point.configurations(), primitives, radius));
        }
        return Optional.empty();
    }

    /** A robot without a use per metre keeps its costs. */
    private Optional<List<Primitive>> costed(Entry entry, Vehicle vehicle) {
        Optional<BigDecimal> cell = cell(vehicle);
        cell.ifPresent(side -> Travels.tooShort(vehicle, side)
                .ifPresent(primitive -> fault(
                        entry,
                        IssueCodes.CELL_MISMATCH,
                        "gives primitive " + Words.quote(primitive.name()) + " a length of "
                                + vehicle.kinematics().length(primitive)
                                + ", but on cells of " + Decimals.metres(side) + " its ends are "
                                + Decimals.metres(Decimals.roundedUp(
                                        Length.ofLine(primitive.offset()).metres(side)))
                                + " apart; correct the length or the cell size")));
        Optional<Consumption> use = Robots.clause(entry.robot(), Consumption.class);
        if (use.isEmpty()) {
            return Optional.of(vehicle.robot().primitives());
        }
        if (cell.isEmpty()) {
            needsScale(entry, "has a use per metre", Optional.empty());
        }
        return cell.flatMap(side -> Numbers.cost(use.get().getValue())
                .map(perMetre -> Travels.inEnergy(entry.robot(), vehicle, side, perMetre)));
    }

    private Optional<List<Precondition>> preconditions(Entry entry, Robot robot) {
        Map<String, Optional<Zone>> zones = new HashMap<>();
        List<Precondition> all = new ArrayList<>();
        Set<String> known = robot.primitives().stream().map(Primitive::name).collect(Collectors.toSet());
        Robots.confinements(entry.robot())
                .forEach((confinement, primitives) -> zones.computeIfAbsent(
                                confinement.getZone().getZone(),
                                name -> setting.zone(
                                        name,
                                        entry.at(),
                                        title(entry.robot()) + " has a primitive that depends on a zone, but "))
                        .ifPresent(zone -> primitives.stream()
                                .flatMap(name ->
                                        Drift.namesLike(name).filter(like -> like.equals(name) || known.contains(like)))
                                .forEach(name -> all.add(new Precondition(name, zone, confinement.isInside())))));
        return all.stream().map(Precondition::primitive).allMatch(known::contains)
                ? Optional.of(all)
                : Optional.empty();
    }

    private void needsScale(Entry entry, String cause, Optional<BigDecimal> madeFor) {
        fault(
                entry,
                IssueCodes.NEEDS_SCALE,
                cause + ", but the workspace's cells have no size; add one to it, such as 'cell "
                        + madeFor.map(Decimals::metres).orElse("0.25 m") + "'");
    }

    private void fault(Entry entry, String code, String problem) {
        setting.fault(entry.at(), code, title(entry.robot()) + " " + problem);
    }
}
