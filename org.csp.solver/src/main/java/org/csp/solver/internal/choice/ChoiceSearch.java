package org.csp.solver.internal.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a number of sites in rounds, holding a choice and a bound after each. The loss is the weight missed or, where
 * the rows have trips, their sum. One core anneals while another branches; they meet only between rounds, which are
 * measured in work, so runs are repeatable.
 */
public final class ChoiceSearch {
    private static final long FIRST_ROUND = 2_000_000;
    private static final long LONGEST_ROUND = 100_000_000;

    private final Catchments catchments;
    private final Task task;
    private final Deadline deadline;
    private final Annealing annealing;
    private @Nullable Branching branching;
    private long bound;
    private long spent;
    private long lastBranchingWork;

    /**
     * What to choose.
     *
     * @param size how many sites, at most
     * @param allowance where trips matter, the weight that may be missed
     * @param nearness of the sites
     * @param forBound makes the same problem for the other core; it may be reduced
     * @param reduced whether it is, and so is quick to read
     */
    public record Task(int size, int allowance, Nearness nearness, Supplier<Catchments> forBound, boolean reduced) {}

    /** Starts from some sites, by name. Where trips matter, they must miss what is allowed. */
    public ChoiceSearch(Catchments catchments, Task task, int[] given, Deadline deadline) {
        this.catchments = catchments;
        this.task = task;
        this.deadline = deadline;
        int size = Math.min(task.size(), catchments.sites());
        annealing = new Annealing(catchments, task.nearness(), size, task.allowance(), given);
        bound = size == 0 || size == catchments.sites() ? annealing.bestLoss() : 0;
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

    /** Bounding begins with a look at every site, so on a large problem it waits until annealing has had as long. */
    public void advance() {
        long round = Math.max(lastBranchingWork, Math.min(LONGEST_ROUND, FIRST_ROUND + spent));
        long known = loss();
        List<Runnable> turns = new ArrayList<>(List.of(() -> annealing.advance(round, bound, deadline)));
        if (branching != null || spent > 0 && (task.reduced() || spent >= catchments.workForAll() / 4)) {
            turns.add(() -> branch(Math.min(round, LONGEST_ROUND), known));
        }
        Parallel.run(turns);
        spent += round;
        if (branching != null) {
            if (branching.bestLoss() < loss()) {
                annealing.adopt(branching.best(), branching.bestLoss());
            }
            bound = Math.min(loss(), Math.max(bound, branching.bound()));
        }
    }

    private void branch(long budget, long known) {
        if (branching == null) {
            branching = new Branching(task.forBound().get(), task.nearness(), task.size(), task.allowance(), known);
        }
        lastBranchingWork = branching.advance(budget, known, deadline);
    }
}
