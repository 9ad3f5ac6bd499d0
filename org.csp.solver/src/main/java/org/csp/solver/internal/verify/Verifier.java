package org.csp.solver.internal.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.csp.solver.Assessment;
import org.csp.solver.Cell;
import org.csp.solver.Grid;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.Solution;
import org.csp.solver.StartStates;
import org.csp.solver.State;
import org.csp.solver.internal.util.Deadline;

/** Accepts or rejects answers to one problem. A rejection is a fault in the solver, so it is an exception. */
public final class Verifier {
    private final Problem problem;
    private final StartStates claimedStarts;
    private final Deadline deadline;
    private final Dynamics dynamics;
    private final BitSet starts;

    /** Works out the start states anew, and compares their number with the solver's. */
    public Verifier(Problem problem, StartStates claimedStarts, Deadline deadline) {
        this.problem = problem;
        this.claimedStarts = claimedStarts;
        this.deadline = deadline;
        this.dynamics = new Dynamics(problem);
        this.starts = dynamics.starts(deadline);
        if (starts.cardinality() != claimedStarts.count()) {
            throw rejected(claimedStarts.count() + " start states are claimed, not " + starts.cardinality());
        }
    }

    /** Makes a solution of stations and plans, if every plan is legal, ends on a station and keeps to the objective. */
    public Solution accept(List<Cell> stations, Policy policy) {
        for (Cell station : stations) {
            if (!dynamics.isSite(station.x(), station.y())) {
                throw rejected("no station is allowed at " + station);
            }
        }
        int worst = checkPlans(stations, policy, Policy.NO_PLAN);
        int longest = policy.steps(dynamics.x(worst), dynamics.y(worst), dynamics.configuration(worst));
        if (longest == Policy.NO_PLAN) {
            throw rejected("there is no plan from " + dynamics.state(worst));
        }
        requireObjective(stations.size(), longest);
        return new CheckedPlans.Complete(problem, stations, claimedStarts, policy, dynamics.state(worst));
    }

    /** Makes an assessment of stations anywhere, if every plan is legal and ends on one. */
    public Assessment assess(List<Cell> stations, Policy policy) {
        int worst = checkPlans(stations, policy, Policy.NO_PLAN - 1);
        Optional<State> worstStart = worst < 0 ? Optional.empty() : Optional.of(dynamics.state(worst));
        return new CheckedPlans.Partial(problem, stations, claimedStarts, policy, worstStart);
    }

    /** Returns the first start state with the most steps up to a ceiling, or -1. */
    private int checkPlans(List<Cell> stations, Policy policy, int ceiling) {
        BitSet docks = docks(stations);
        Grid grid = problem.grid();
        int configurations = problem.robot().configurations().size();
        int longest = -1;
        int worst = -1;
        for (int y = 0; y < grid.height(); y++) {
            deadline.check();
            for (int x = 0; x < grid.width(); x++) {
                for (int configuration = 0; configuration < configurations; configuration++) {
                    int steps = checkedSteps(policy, docks, x, y, configuration);
                    if (steps > longest && steps <= ceiling && starts.get(dynamics.number(x, y, configuration))) {
                        longest = steps;
                        worst = dynamics.number(x, y, configuration);
                    }
                }
            }
        }
        return worst;
    }

    /** Confirms that a start state reaches no site within a number of steps. */
    public void confirmUnservable(State witness, int steps) {
        int first = dynamics.number(witness);
        if (!starts.get(first)) {
            throw rejected(witness + " is no start state");
        }
        BitSet seen = new BitSet();
        seen.set(first);
        List<Integer> layer = List.of(first);
        for (long taken = 0; taken <= steps && !layer.isEmpty(); taken++) {
            deadline.check();
            List<Integer> following = new ArrayList<>();
            for (int state : layer) {
                if (dynamics.isSite(dynamics.x(state), dynamics.y(state))
                        && dynamics.canDock(dynamics.configuration(state))) {
                    throw rejected(witness + " does reach a site");
                }
                addUnseenSuccessors(state, seen, following);
            }
            layer = following;
        }
    }

    private void addUnseenSuccessors(int state, BitSet seen, List<Integer> successors) {
        int x = dynamics.x(state);
        int y = dynamics.y(state);
        for (Dynamics.Step step : dynamics.leaving(dynamics.configuration(state))) {
            int after = dynamics.number(x + step.dx(), y + step.dy(), step.post());
            if (dynamics.fits(step, x, y) && !seen.get(after)) {
                seen.set(after);
                successors.add(after);
            }
        }
    }

    private BitSet docks(List<Cell> stations) {
        BitSet docks = new BitSet();
        for (Cell station : stations) {
            int cell = dynamics.number(station.x(), station.y(), 0);
            if (docks.get(cell)) {
                throw rejected("the station at " + station + " is listed twice");
            }
            docks.set(cell);
        }
        return docks;
    }

    /** Checks one link of one plan. Since each link lowers the count by one, all links together prove all plans. */
    private int checkedSteps(Policy policy, BitSet docks, int x, int y, int configuration) {
        int steps = policy.steps(x, y, configuration);
        boolean sound;
        if (steps == Policy.NO_PLAN) {
            sound = true;
        } else if (steps == 0) {
            sound = docks.get(dynamics.number(x, y, 0)) && dynamics.canDock(configuration);
        } else {
            Dynamics.Step step = dynamics.step(policy.next(x, y, configuration));
            sound = steps > 0
                    && step.pre() == configuration
                    && dynamics.fits(step, x, y)
                    && policy.steps(x + step.dx(), y + step.dy(), step.post()) == steps - 1;
        }
        if (!sound) {
            throw rejected("the plan from " + dynamics.state(dynamics.number(x, y, configuration)) + " is broken");
        }
        return steps;
    }

    private void requireObjective(int stations, int steps) {
        Objective objective = problem.objective();
        if (objective instanceof Objective.FewestStations given && steps > given.steps()
                || objective instanceof Objective.FewestSteps allowed && stations > allowed.stations()) {
            throw rejected(stations + " stations and " + steps + " steps do not meet '" + objective + "'");
        }
    }

    private static IllegalStateException rejected(String why) {
        return new IllegalStateException("the verifier rejected an answer: " + why);
    }
}
