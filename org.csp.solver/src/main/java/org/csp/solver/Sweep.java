package org.csp.solver;

import java.util.List;
import org.csp.solver.internal.capacity.CapacitatedPlacer;
import org.csp.solver.internal.diagnosis.Diagnosis;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.location.AutoPlacer;
import org.csp.solver.internal.location.Context;
import org.csp.solver.internal.location.Findings;
import org.csp.solver.internal.location.Tuning;
import org.csp.solver.internal.paper.PaperPlacer;
import org.csp.solver.internal.run.Incumbent;
import org.csp.solver.internal.run.Run;
import org.csp.solver.internal.util.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Solves one problem for one objective after another. It lays out the states once, and {@link Algorithm#AUTO} starts
 * each run from the answers and bounds of earlier ones. Not for use by two threads.
 */
public final class Sweep {
    private final Problem problem;
    private final Tuning tuning;
    private Findings findings = new Findings();
    private @Nullable Lattice laidOut;

    /** The problem's own objective is not used. */
    public Sweep(Problem problem) {
        this(problem, Tuning.DEFAULT);
    }

    Sweep(Problem problem, Tuning tuning) {
        this.problem = problem;
        this.tuning = tuning;
    }

    /** As {@link Placer#place(Problem, Options)}, for the problem with this objective. */
    public Result place(Objective objective, Options options) {
        Problem asked = problem.with(objective);
        options.algorithm().objectionTo(asked).ifPresent(RefusedProblemException::unsupported);
        Run run = options.start(asked);
        return run.conduct(() -> {
            Lattice lattice = laidOut == null
                    ? Lattice.withStarts(asked, run.deadline())
                    : laidOut.reusedFor(objective, run.deadline());
            if (laidOut != null && !laidOut.gauge().agreesWith(lattice.gauge())) {
                findings = new Findings();
            }
            laidOut = lattice;
            Incumbent incumbent =
                    run.begin(lattice.startStates(), lattice.gauge().unit(0));
            Context context = new Context(lattice, incumbent, findings, tuning);
            // The verifier works out the start states anew, which takes as long as a first answer.
            Parallel.run(List.of(() -> solve(context, options), incumbent::verifier));
        });
    }

    private static void solve(Context context, Options options) {
        Diagnosis diagnosis = new Diagnosis(context);
        if (options.algorithm() != Algorithm.AUTO) {
            PaperPlacer.solve(context, options.algorithm(), options.delta(), options.trace());
        } else if (!diagnosis.refutes()) {
            diagnosis.boundTheRange();
            if (CapacitatedPlacer.isNeededFor(context.lattice().problem())) {
                CapacitatedPlacer.solve(context)
                        .ifPresent(shortage -> diagnosis.refute(shortage.reason(), shortage.witnesses()));
                return;
            }
            AutoPlacer.solve(context.withTopUp(found -> CapacitatedPlacer.topUp(context.lattice(), found)));
            if (context.incumbent().best().isEmpty()) {
                diagnosis.explainNoRoom();
            }
        }
    }
}
