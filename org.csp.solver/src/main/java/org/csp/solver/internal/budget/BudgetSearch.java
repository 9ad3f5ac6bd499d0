package org.csp.solver.internal.budget;

import java.util.List;
import java.util.function.IntFunction;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a number of sites with the least loss: the weight missed (maximal covering) or, where the rows have trips, their
 * sum (p-median). One core anneals while another branches, and they meet only between rounds.
 *
 * <p>Needs: catchments and a task. Gives: a choice and a bound after each round, the same ones for the same work.
 */
public final class BudgetSearch {
    private static final long FIRST_ROUND = 2_000_000;
    private static final long LONGEST_ROUND = 100_000_000;

    /** A few dozen sites need no long first round. */
    private static final long FIRST_WORK_PER_PAIR = 50;

    private final Task task;
    private final long firstRound;
    private final Deadline deadline;
    private final SimulatedAnnealing annealing;
    private @Nullable BestFirstBranchAndBound branching;
    private int level;
    private long bound;
    private long spent;
    private long lastBranchingWork;

    /**
     * What to choose.
     *
     * @param size how many sites, at most
     * @param allowance where trips matter, the weight that may be missed
     * @param nearness of the sites
     * @param conflicts among the sites, by name; levels above 0 ignore them
     * @param forBound makes a problem for the other core. At level 0 it has the same least loss. At higher levels it has
     *     fewer and more generous sites, so it is quicker to bound, and its least loss is no greater.
     * @param firstLevel the level to bound first
     */
    public record Task(
            int size,
            int allowance,
            Nearness nearness,
            Conflicts conflicts,
            IntFunction<Catchments> forBound,
            int firstLevel) {}

    /** Starts from some sites, by name. They must not clash and, where trips matter, must miss what is allowed. */
    public BudgetSearch(Catchments catchments, Task task, int[] given, Deadline deadline) {
        this.task = task;
        this.deadline = deadline;
        level = task.firstLevel();
        long sites = catchments.sites() + 1L;
        firstRound = Math.min(FIRST_ROUND, FIRST_WORK_PER_PAIR * sites * sites);
        int size = Math.min(task.size(), catchments.sites());
        annealing = new SimulatedAnnealing(catchments, task, size, given);
        bound = size == 0 || annealing.best().length == catchments.sites() ? annealing.bestLoss() : 0;
    }

    /** The names of the best sites so far. */
    public int[] best() {
        return annealing.best();
    }

    public long loss() {
        return annealing.bestLoss();
    }

    /** No choice has a lower loss. */
    public long bound() {
        return bound;
    }

    public boolean solved() {
        return bound == loss();
    }

    /** The first round only anneals, so that branching has a loss to beat. */
    public void advance() {
        long round = Math.min(LONGEST_ROUND, firstRound + spent);
        long turn = Math.max(round, Math.min(lastBranchingWork, spent));
        long known = loss();
        Runnable anneal = () -> annealing.advance(turn, bound, deadline);
        Parallel.run(spent == 0 ? List.of(anneal) : List.of(anneal, () -> branch(round, known)));
        spent += turn;
        BestFirstBranchAndBound bounded = branching;
        if (bounded != null) {
            if (level == 0 && bounded.bestLoss() < loss()) {
                annealing.adopt(bounded.best(), bounded.bestLoss());
            }
            bound = Math.min(loss(), Math.max(bound, bounded.bound()));
            if (level > 0 && bounded.hasLittleToAdd(loss())) {
                level--;
                branching = null;
            }
        }
    }

    private void branch(long budget, long known) {
        if (branching == null) {
            branching = new BestFirstBranchAndBound(
                    task.forBound().apply(level),
                    task.nearness(),
                    level == 0 ? task.conflicts() : Conflicts.NONE,
                    task.size(),
                    task.allowance(),
                    known);
        }
        lastBranchingWork = branching.advance(budget, known, deadline);
    }
}
