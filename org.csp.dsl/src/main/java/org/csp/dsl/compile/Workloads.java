package org.csp.dsl.compile;

import static org.csp.dsl.files.Declarations.title;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Busy;
import org.csp.dsl.model.Charge;
import org.csp.dsl.model.Draw;
import org.csp.dsl.model.MaximizeCoverage;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.Power;
import org.csp.dsl.model.RobotUse;
import org.csp.dsl.model.ShortTrips;
import org.csp.dsl.model.Utilization;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.solver.Limits;
import org.csp.solver.Terms;
import org.csp.solver.Workload;

/** Compiles a placement's counts, utilization and busy zones. Each part is empty if its number is out of range. */
public final class Workloads {
    public static final BigDecimal LEAST_FACTOR = new BigDecimal("0.01");

    private static final BigDecimal FULL = BigDecimal.valueOf(100);

    private Workloads() {}

    /** As a share of 1. */
    public static Optional<BigDecimal> utilization(Utilization clause) {
        return Numbers.between(clause.getPercent(), BigDecimal.ONE, FULL)
                .map(percent -> percent.movePointLeft(2))
                .flatMap(Numbers::energy);
    }

    public static Optional<BigDecimal> factor(Busy clause) {
        return Numbers.between(clause.getTimes(), LEAST_FACTOR, BigDecimal.valueOf(Limits.MAX_BUSY))
                .filter(times -> times.stripTrailingZeros().scale() <= LEAST_FACTOR.scale());
    }

    /** Terms stay as they are where no robot is counted. Empty if anything has an error. */
    static Optional<Terms> addTo(Terms terms, PlacementDecl placement, List<Members.Entry> entries, Setting setting) {
        List<Members.Entry> counted = entries.stream()
                .filter(entry ->
                        !entry.robot().eIsProxy() && count(entry, placement).isPresent())
                .toList();
        if (counted.isEmpty()) {
            return Optional.of(terms);
        }
        refuseOtherQuestions(placement, setting);
        List<Workload.Duty> duties = counted.stream()
                .flatMap(entry -> duty(entry, placement, setting).stream())
                .toList();
        Optional<BigDecimal> utilization = Declarations.first(placement.getClauses(), Utilization.class)
                .map(Workloads::utilization)
                .orElse(Optional.of(Workload.DEFAULT_UTILIZATION));
        List<Busy> clauses = Declarations.ofKind(placement.getClauses(), Busy.class);
        List<Workload.Busy> busy = new ArrayList<>();
        for (Busy clause : clauses) {
            Sitings.cells(clause.getPlaces(), setting)
                    .flatMap(zone -> factor(clause).map(times -> new Workload.Busy(zone, times)))
                    .ifPresent(busy::add);
        }
        return utilization
                .filter(share -> duties.size() == counted.size() && busy.size() == clauses.size())
                .filter(share -> isWithinLimit(placement, duties, share, setting))
                .map(share -> terms.withWorkload(Optional.of(new Workload(duties, share, busy))));
    }

    private static void refuseOtherQuestions(PlacementDecl placement, Setting setting) {
        Declarations.first(placement.getClauses(), MaximizeCoverage.class)
                .ifPresent(goal -> setting.fault(
                        goal,
                        IssueCodes.UNSUPPORTED,
                        "'maximize coverage' does not support counted robots, as all their load must be carried;"
                                + " remove 'count', or minimize stations, distance or time"));
        Declarations.first(placement.getClauses(), ShortTrips.class)
                .ifPresent(clause -> setting.fault(
                        clause,
                        IssueCodes.UNSUPPORTED,
                        "'shorten trips' does not support counted robots, as they do not all go to the nearest station;"
                                + " remove it, and then minimize distance with the stations found"));
    }

    /** A robot that stands in for the whole fleet is as many as they all are. */
    private static Optional<BigDecimal> count(Members.Entry entry, PlacementDecl placement) {
        return entry.at() instanceof RobotUse use
                ? Optional.ofNullable(use.getCount())
                : Placements.fleet(placement).stream()
                        .flatMap(use -> Numbers.count(use.getCount()).stream())
                        .map(BigDecimal::valueOf)
                        .reduce(BigDecimal::add);
    }

    private static Optional<Workload.Duty> duty(Members.Entry entry, PlacementDecl placement, Setting setting) {
        OptionalInt count = Numbers.whole(count(entry, placement).orElseThrow(), 1, Limits.MAX_COUNT);
        Optional<BigDecimal> draw = power(entry, Draw.class, "draw", "draw 150 W", setting);
        Optional<BigDecimal> charge = power(entry, Charge.class, "charging power", "charge 600 W", setting);
        return count.isEmpty() || draw.isEmpty() || charge.isEmpty()
                ? Optional.empty()
                : Optional.of(new Workload.Duty(entry.robot().getName(), count.getAsInt(), draw.get(), charge.get()));
    }

    private static Optional<BigDecimal> power(
            Members.Entry entry, Class<? extends Power> kind, String what, String example, Setting setting) {
        Optional<? extends Power> clause = Robots.clause(entry.robot(), kind);
        if (clause.isEmpty()) {
            setting.fault(
                    entry.at(),
                    IssueCodes.NEEDS_POWER,
                    title(entry.robot()) + " is counted but has no " + what + ", so its time on a station is unknown; "
                            + Members.adding(example, entry.robot()));
        }
        return clause.flatMap(Powers::watts);
    }

    private static boolean isWithinLimit(
            PlacementDecl placement, List<Workload.Duty> duties, BigDecimal share, Setting setting) {
        double stations =
                duties.stream().mapToDouble(duty -> duty.count() * duty.share()).sum() / share.doubleValue();
        boolean within = stations < Limits.MAX_LOAD + 1e-6;
        if (!within) {
            setting.fault(
                    placement,
                    IssueCodes.TOO_LARGE,
                    "at " + Decimals.plain(share.movePointRight(2)) + " percent utilization these robots need "
                            + Words.count((long) Math.ceil(stations - 1e-6), "station") + ", but the limit is "
                            + Words.number(Limits.MAX_LOAD)
                            + "; check the counts and the powers, or plan the site in parts");
        }
        return within;
    }
}
