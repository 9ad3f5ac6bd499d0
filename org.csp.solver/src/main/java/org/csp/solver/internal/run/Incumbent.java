package org.csp.solver.internal.run;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.csp.solver.Cell;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Progress;
import org.csp.solver.Result;
import org.csp.solver.Solution;
import org.csp.solver.State;
import org.csp.solver.Trips;
import org.csp.solver.internal.util.Amounts;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.verify.ClaimedStarts;
import org.csp.solver.internal.verify.Policy;
import org.csp.solver.internal.verify.Price;
import org.csp.solver.internal.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * The best answer and bound so far. Nothing gets in without passing the verifier. Inside, every objective is a whole
 * number to minimise: a measure counts in units, and coverage as the start states missed.
 */
public final class Incumbent {
    /** How long a run that was cut short may go on to have its bound checked. */
    private static final Duration GRACE = Duration.ofMillis(300);

    private final Problem problem;
    private final ClaimedStarts starts;
    private final BigDecimal unit;
    private final BigDecimal gap;
    private final Deadline deadline;
    private final Consumer<Progress> listener;
    private final Objective.Quantity quantity;
    private @Nullable Verifier verifier;
    private volatile @Nullable Solution best;
    private Result.@Nullable Infeasible refutation;
    private long value = Long.MAX_VALUE;
    private long bound;
    private Supplier<List<Price>> evidence = List::of;
    private BigDecimal tripTotal = BigDecimal.ZERO;
    private BigDecimal tripBound = BigDecimal.ZERO;

    Incumbent(
            Problem problem,
            ClaimedStarts starts,
            BigDecimal unit,
            BigDecimal gap,
            Deadline deadline,
            Consumer<Progress> listener) {
        this.problem = problem;
        this.starts = starts;
        this.unit = unit;
        this.gap = gap;
        this.deadline = deadline;
        this.listener = listener;
        quantity = problem.objective().quantity();
    }

    /** Any thread may ask. */
    public Optional<Solution> best() {
        return Optional.ofNullable(best);
    }

    /** The best solution's value, or the largest long while there is none. */
    public long value() {
        return value;
    }

    public long bound() {
        return bound;
    }

    public boolean proven() {
        return bound == value;
    }

    /** Whether the search may end: the answer is proven, or as near its bound as was asked for. */
    public boolean settled() {
        return best != null && isNear(amount(value), amount(bound));
    }

    /** Likewise for the sum of the trips. */
    public boolean tripsSettled() {
        return isNear(tripTotal, tripBound);
    }

    /** The least bound that would settle a value that is minimised. */
    public long boundToSettle(long answer) {
        return BigDecimal.valueOf(answer)
                .divide(BigDecimal.ONE.add(gap.movePointLeft(2)), 0, RoundingMode.CEILING)
                .longValueExact();
    }

    /** Verifies an answer, and keeps it if it is better, or as good with shorter trips, or proven with fewer stations. */
    public void offer(List<Cell> stations, Policy policy) {
        Solution solution = verifier().accept(stations, policy);
        long offered = valueOf(solution);
        BigDecimal trips = problem.terms().shortTrips() ? verifier().tripTotal(solution) : BigDecimal.ZERO;
        int longer = trips.compareTo(tripTotal);
        boolean leaner =
                proven() && stations.size() < best().orElseThrow().stations().size();
        if (offered < value || offered == value && (longer < 0 || longer == 0 && leaner)) {
            best = solution;
            tripTotal = trips;
        }
        if (offered < value) {
            value = offered;
            report();
        }
    }

    /** For a bound that rests on the search. */
    public void raiseBound(long proven) {
        raiseBound(proven, List::of);
    }

    /** The evidence is asked for when the run ends, if this is still the bound. */
    public void raiseBound(long proven, Supplier<List<Price>> prices) {
        if (proven >= bound) {
            evidence = prices;
        }
        if (proven > bound) {
            bound = proven;
            report();
        }
    }

    /** One for the same problem without its load, which is a relaxation. It starts from this bound, and tells nobody. */
    public Incumbent withoutLoad() {
        Incumbent other = new Incumbent(problem.withoutLoad(), starts, unit, gap, deadline, progress -> {});
        other.raiseBoundTo(this);
        return other;
    }

    /** Takes over the bound of a relaxation, with its evidence. */
    public void raiseBoundTo(Incumbent relaxation) {
        raiseBound(relaxation.bound, relaxation.evidence);
    }

    /** Records that no placement as good as the best has trips that add up to fewer units. */
    public void raiseTripBound(BigInteger proven) {
        tripBound = tripBound.max(Amounts.plain(unit.multiply(new BigDecimal(proven))));
        requireBelow(tripBound, tripTotal);
    }

    /** Records that there is no solution; a later call may add suggestions. */
    public void refute(String reason, List<State> witnesses, List<Result.Suggestion> suggestions) {
        refutation = new Result.Infeasible(starts, reason, witnesses, suggestions);
    }

    /** Any thread may ask. */
    public synchronized Verifier verifier() {
        if (verifier == null) {
            verifier = new Verifier(problem, starts, deadline);
        }
        return verifier;
    }

    Result result(String ending) {
        Solution solution = best;
        if (refutation != null) {
            return refutation;
        }
        if (solution == null) {
            return new Result.Unknown(Optional.of(starts), amount(bound), ending);
        }
        checkBound(solution);
        Optional<Trips> trips = problem.terms().shortTrips()
                ? Optional.of(new Trips(solution.covered(), tripTotal, tripBound))
                : Optional.empty();
        String reason = settled() ? Result.Feasible.WITHIN_GAP : ending;
        return proven()
                ? new Result.Optimal(solution, amount(bound), trips)
                : new Result.Feasible(solution, amount(bound), reason, trips);
    }

    private boolean isNear(BigDecimal answer, BigDecimal limit) {
        return answer.subtract(limit).abs().movePointRight(2).compareTo(gap.multiply(limit)) <= 0;
    }

    private void checkBound(Solution solution) {
        try {
            verifier().checkBound(solution, amount(bound), evidence.get(), deadline.withGrace(GRACE));
        } catch (Deadline.Stopped | OutOfMemoryError unfinished) {
            // The bound then rests on the search.
        }
    }

    private long valueOf(Solution solution) {
        return switch (quantity) {
            case STATIONS -> solution.stations().size();
            case COVERAGE -> starts.count() - solution.covered();
            default -> quantity.of(solution).divide(unit).longValueExact();
        };
    }

    private BigDecimal amount(long units) {
        return switch (quantity) {
            case STATIONS -> BigDecimal.valueOf(units);
            case COVERAGE -> BigDecimal.valueOf(starts.count() - units);
            default -> Amounts.plain(unit.multiply(BigDecimal.valueOf(units)));
        };
    }

    private void report() {
        requireBelow(bound, value);
        listener.accept(new Progress(
                best().map(solution -> amount(value)),
                amount(bound),
                deadline.elapsed(),
                best().map(Solution::stations).orElse(List.of())));
    }

    private static <T extends Comparable<T>> void requireBelow(T bound, T checked) {
        if (bound.compareTo(checked) > 0) {
            throw new IllegalStateException("the bound " + bound + " is above a checked answer of " + checked);
        }
    }
}
