package org.csp.solver.internal.diagnosis;

import static org.csp.solver.internal.util.Amounts.count;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.csp.solver.Configuration;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Rules;
import org.csp.solver.State;
import org.csp.solver.Terms;
import org.csp.solver.Threshold;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.location.BuildableCovering;
import org.csp.solver.internal.location.Context;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.run.Incumbent;
import org.csp.solver.internal.verify.Price;
import org.jspecify.annotations.Nullable;

/** Puts into words why a problem has no solution. The verdict is recorded before the slower search for remedies. */
public final class Diagnosis {
    private static final int WITNESSES = 5;

    private final Lattice lattice;
    private final Incumbent incumbent;
    private final Problem problem;
    private final Context context;
    private @Nullable Range needed;
    private List<State> furthest = List.of();

    public Diagnosis(Context context) {
        this.context = context;
        lattice = context.lattice();
        incumbent = context.incumbent();
        problem = lattice.problem();
    }

    /** Says whether the problem has no solution at all, and if so records why. If not, it may leave stations that do. */
    public boolean refutes() {
        Objective objective = problem.objective();
        if (objective.budget().isPresent() && lattice.stationsToSpare() < 0) {
            refute(
                    count(lattice.existingCount(), "station") + " cannot count among "
                            + objective.budget().getAsInt()
                            + (lattice.existingCount() == 1 ? ", and it exists already" : ", and they exist already"),
                    List.of());
            return true;
        }
        return objective.quantity() != Objective.Quantity.COVERAGE
                && (someAreUnservable() || objective.budget().isPresent() && tooFewAreAllowed());
    }

    /** After a no, where the range is sought: what the worst start state would need with a station on every site. */
    public void boundTheRange() {
        if (problem.objective().threshold().isEmpty()) {
            incumbent.raiseBound(
                    Objects.requireNonNull(needed).longest(),
                    () -> furthest.stream().map(start -> new Price(start, 1)).toList());
        }
    }

    private boolean someAreUnservable() {
        if (lattice.redundancy() == 1
                && problem.terms().docks().isEmpty()
                && lattice.starts().allMatch(state -> lattice.candidates().arrivedAt(state) >= 0)) {
            needed = lattice.gauge().upTo(0);
            return false;
        }
        Distances nearest = Distances.to(lattice, lattice.candidates().sites());
        Range worst = Distances.worst(lattice, nearest);
        Range given = lattice.gauge().given();
        needed = worst;
        long leastRange = worst.longest();
        if (worst.isWithin(given)) {
            furthest = leastRange == 0 || problem.objective().threshold().isPresent()
                    ? List.of()
                    : firstStarts(state -> nearest.of(state) == leastRange);
            return false;
        }
        IntPredicate unservable = state -> nearest.of(state) > given.of(lattice.memberOf(state));
        int member = IntStream.range(0, lattice.members())
                .filter(each -> worst.of(each) > given.of(each))
                .reduce((one, other) ->
                        worst.of(other) == Distances.NEVER && worst.of(one) != Distances.NEVER ? other : one)
                .orElseThrow();
        List<State> witnesses =
                firstStarts(state -> lattice.memberOf(state) == member && nearest.of(state) == worst.of(member));
        witnesses.forEach(incumbent.verifier()::confirmUnservable);
        long missed = lattice.starts().filter(unservable).count();
        long stranded = lattice.starts()
                .filter(state -> nearest.of(state) == Distances.NEVER)
                .count();
        String cannot = missed + " of " + count(lattice.startCount(), "start state") + " cannot reach " + places();
        if (stranded == 0) {
            Threshold enough = lattice.gauge().threshold(member, worst.of(member));
            boolean bare = lattice.members() == 1
                    && (enough.unit() == Threshold.Unit.STEPS || enough.unit() == Threshold.Unit.ENERGY);
            refute(
                    cannot + within() + "; the furthest needs "
                            + (bare ? enough.amount().toPlainString() : enough),
                    witnesses);
        } else if (stranded < missed) {
            refute(cannot + within() + ", and " + stranded + " of them cannot in any number of steps", witnesses);
        } else {
            refute(cannot + " in any number of steps: " + whyStranded(member), witnesses);
        }
        return true;
    }

    private String within() {
        List<Optional<Threshold>> thresholds = IntStream.range(0, lattice.members())
                .mapToObj(problem::threshold)
                .distinct()
                .toList();
        return " within "
                + (thresholds.size() > 1
                        ? "their robot's threshold"
                        : thresholds.get(0).orElseThrow());
    }

    /** Needs: every start state reaches enough sites. */
    private boolean tooFewAreAllowed() {
        int spare = lattice.stationsToSpare();
        if (spare > 0 && context.recordOneForAll()) {
            return false;
        }
        try (BuildableCovering unlimited = context.cover(lattice.gauge().unlimited())) {
            while (!unlimited.decides(spare)) {
                unlimited.advance();
            }
            if (unlimited.bound() == BuildableCovering.IMPOSSIBLE) {
                explainNoRoom(unlimited.attempt());
            } else if (unlimited.bound() > spare) {
                explainTooFew(unlimited);
            } else {
                return false;
            }
            return true;
        }
    }

    /** After a search that showed that the docks needed leave no room for each other. */
    public void explainNoRoom() {
        try (BuildableCovering shown = context.cover(lattice.gauge().given())) {
            explainNoRoom(shown.attempt());
        }
    }

    private void explainNoRoom(int[] tried) {
        Distances served = Distances.to(lattice, tried, lattice.gauge().given());
        refute(
                "every start state can reach " + places()
                        + (problem.objective().threshold().isPresent() ? within() : "")
                        + ", but the docks that this takes cannot all be built: they would stand in each other's room, or close a passage",
                firstStarts(state -> served.lacking(state) > 0));
    }

    private String places() {
        String noun = problem.terms().docks().isPresent() ? "dock position" : "allowed site";
        return lattice.redundancy() > 1
                ? count(lattice.redundancy(), noun)
                : (noun.startsWith("a") ? "an " : "a ") + noun;
    }

    private void explainTooFew(BuildableCovering search) {
        int least = lattice.existingCount() + search.bound();
        int[] tried =
                Arrays.stream(search.attempt()).limit(lattice.stationsToSpare()).toArray();
        int[] all = lattice.candidates().withExisting(tried);
        String reason = count(problem.objective().budget().orElseThrow(), "station")
                + " cannot serve every start state in any number of steps: at least " + least
                + (least == 1 ? " is" : " are") + " needed";
        if (search.isCrowded()) {
            reason += ", as the docks that would serve the most leave no room for each other";
        } else if (lattice.redundancy() > 1) {
            reason += ", as each state must reach " + lattice.redundancy();
            reason += least > lattice.redundancy() ? " and not all can reach the same ones" : "";
        } else if (all.length > 0) {
            reason += ", as " + (lattice.members() == 1 ? "the robot" : "the robots")
                    + " cannot travel between some parts of the workspace; the states named here cannot reach "
                    + lattice.describeCell(all[0])
                    + (all.length > 1 ? " or " + count(all.length - 1, "other station") + " tried" : "");
        }
        Distances served = Distances.to(lattice, tried);
        refute(reason, firstStarts(state -> served.lacking(state) > 0));
    }

    private String whyStranded(int member) {
        Terms terms = problem.terms();
        String robot = lattice.members() == 1
                ? "the robot"
                : "robot '" + problem.robot(member).name() + "'";
        boolean confined = terms.candidates().isPresent() || !terms.forbidden().isEmpty();
        int places = lattice.candidates().sites().length + lattice.existingCount();
        if (terms.docks().isPresent()) {
            return whyNoDock(robot, places, confined);
        }
        if (places == 0) {
            return confined
                    ? "the placement leaves no cell for a station"
                    : "no cell is allowed under '" + problem.rules().sites() + "'";
        }
        if (problem.rules().arrive() == Rules.Arrive.AT_REST
                && problem.robot(member).configurations().stream().noneMatch(Configuration::stationary)) {
            return robot + " has no stationary configuration to arrive in";
        }
        if (lattice.redundancy() > 1) {
            return "from them " + robot + " can dock on too few";
        }
        if (confined) {
            return "from them " + robot + " can never dock where a station may stand";
        }
        return "from them " + robot
                + (problem.rules().sites() == Rules.Sites.ANYWHERE
                        ? " can never come to rest"
                        : " can never dock beside an obstacle");
    }

    private String whyNoDock(String robot, int places, boolean confined) {
        if (places >= lattice.redundancy()) {
            return "from them " + robot
                    + (lattice.redundancy() > 1 ? " can arrive at too few" : " can never arrive at one");
        }
        return (places == 0 ? "no dock fits " : "only " + count(places, "dock") + (places == 1 ? " fits " : " fit "))
                + (confined ? "where the placement allows a station" : "in the workspace");
    }

    /** Records that there is no solution, and then the changes that would help. */
    public void refute(String reason, List<State> witnesses) {
        incumbent.refute(reason, witnesses, List.of());
        incumbent.refute(reason, witnesses, Remedies.smallest(lattice, needed));
    }

    private List<State> firstStarts(IntPredicate wanted) {
        return lattice.starts()
                .filter(wanted)
                .limit(WITNESSES)
                .mapToObj(lattice::describe)
                .toList();
    }
}
