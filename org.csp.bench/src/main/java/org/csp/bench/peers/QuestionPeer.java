package org.csp.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.csp.dsl.CspStandaloneSetup;
import org.csp.dsl.ModelFile;
import org.csp.formats.io.FileException;
import org.csp.solver.Problem;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.matrix.Cover;
import org.csp.solver.internal.matrix.Rows;
import org.csp.solver.internal.presolve.Dominance;
import org.csp.solver.internal.reach.Demand;
import org.csp.solver.internal.reach.Reach;
import org.csp.solver.internal.reach.TileRows;
import org.csp.solver.internal.util.Deadline;

/**
 * A peer for the further questions, as a process of its own: {@code QuestionPeer MODEL SCIP|CP-SAT SECONDS FILE}. It hands
 * the textbook integer programme to a general solver, and keeps its value and bound in the file, a line each.
 */
public final class QuestionPeer {
    private final Lattice lattice;
    private final String backend;
    private final Instant end;
    private final Path report;

    private QuestionPeer(Lattice lattice, String backend, Instant end, Path report) {
        this.lattice = lattice;
        this.backend = backend;
        this.end = end;
        this.report = report;
    }

    public static void main(String[] arguments) throws FileException, IOException {
        CspStandaloneSetup.injector();
        Instant end = Instant.now().plusSeconds(Long.parseLong(arguments[2]));
        Problem problem =
                ModelFile.load(Path.of(arguments[0])).placements().get(0).problem();
        Loader.loadNativeLibraries();
        QuestionPeer peer =
                new QuestionPeer(new Lattice(problem, Deadline.never()), arguments[1], end, Path.of(arguments[3]));
        switch (problem.objective().quantity()) {
            case STATIONS -> peer.fewestStations();
            default -> peer.leastRange();
            case COVERAGE -> peer.mostCoverage();
        }
    }

    private void fewestStations() throws IOException {
        MPSolver solver = covering(lattice.gauge().given());
        if (isAnswer(solve(solver))) {
            report(
                    lattice.existingCount() + Math.round(solver.objective().value()),
                    lattice.existingCount()
                            + (long) Math.ceil(solver.objective().bestBound() - 1e-6));
        }
    }

    /** Doubles the range until the stations do, then halves the gap, snapping each limit to the last that could matter. */
    private void leastRange() throws IOException {
        long[] limits = distances();
        int low = 0;
        int high = limits.length;
        while (low < high && Instant.now().isBefore(end)) {
            int middle = high == limits.length ? Math.min(high - 1, 2 * low + 1) : (low + high) / 2;
            MPSolver solver = covering(lattice.gauge().upTo(limits[middle]));
            MPConstraint budget = solver.makeConstraint(0, lattice.stationsToSpare());
            Arrays.stream(solver.variables()).forEach(site -> budget.setCoefficient(site, 1));
            MPSolver.ResultStatus status = solve(solver);
            if (isAnswer(status)) {
                high = middle;
            } else if (status == MPSolver.ResultStatus.INFEASIBLE) {
                low = middle + 1;
            }
            if (high < limits.length) {
                report(
                        lattice.gauge().threshold(0, limits[high]).amount(),
                        lattice.gauge().threshold(0, limits[low]).amount());
            }
        }
    }

    private void mostCoverage() throws IOException {
        Rows rows = TileRows.all(Demand.within(lattice, lattice.gauge().given()));
        MPSolver solver = MPSolver.createSolver(backend);
        MPVariable[] taken = solver.makeBoolVarArray(rows.matrix().columns());
        MPConstraint budget = solver.makeConstraint(0, lattice.stationsToSpare());
        Arrays.stream(taken).forEach(site -> budget.setCoefficient(site, 1));
        for (int row = 0; row < rows.demands().length; row++) {
            MPVariable covered = solver.makeBoolVar("");
            hits(solver, taken, rows.matrix().members(row), 0).setCoefficient(covered, -rows.demands()[row]);
            solver.objective().setCoefficient(covered, 1);
        }
        solver.objective().setOffset(lattice.startCount() - rows.demands().length);
        solver.objective().setMaximization();
        if (isAnswer(solve(solver))) {
            report(Math.round(solver.objective().value()), (long)
                    Math.floor(solver.objective().bestBound() + 1e-6));
        }
    }

    /** The fewest sites, after our own dominance. */
    private MPSolver covering(Range range) {
        Rows whole = TileRows.all(Demand.within(lattice, range));
        MPSolver solver = MPSolver.createSolver(backend);
        Cover cover = Cover.of(whole, Deadline.never());
        Rows rows = cover.isHopeless()
                ? whole
                : Dominance.reduce(cover, Deadline.never()).needs();
        MPVariable[] taken = solver.makeBoolVarArray(rows.matrix().columns());
        for (int row = 0; row < rows.demands().length; row++) {
            hits(solver, taken, rows.matrix().members(row), rows.demands()[row]);
        }
        Arrays.stream(taken).forEach(site -> solver.objective().setCoefficient(site, 1));
        return solver;
    }

    /** Every distance from a state to a site, in rising order. */
    private long[] distances() {
        Reach reach = new Reach(lattice);
        Set<Long> distances = new HashSet<>();
        for (int site : lattice.candidates().withExisting(lattice.candidates().sites())) {
            for (int state : reach.statesTo(new int[] {site}, lattice.gauge().unlimited(), true)) {
                distances.add(reach.distance(state));
            }
        }
        return distances.stream().mapToLong(Long::longValue).sorted().toArray();
    }

    private static MPConstraint hits(MPSolver solver, MPVariable[] taken, int[] sites, int least) {
        MPConstraint hits = solver.makeConstraint(least, MPSolver.infinity());
        Arrays.stream(sites).forEach(site -> hits.setCoefficient(taken[site], 1));
        return hits;
    }

    private MPSolver.ResultStatus solve(MPSolver solver) {
        solver.setNumThreads(backend.equals("SCIP") ? 1 : 8);
        solver.setTimeLimit(Math.max(1, Duration.between(Instant.now(), end).toMillis()));
        MPSolverParameters exact = new MPSolverParameters();
        exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        return solver.solve(exact);
    }

    private static boolean isAnswer(MPSolver.ResultStatus status) {
        return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
    }

    private void report(Number value, Number bound) throws IOException {
        Files.writeString(report, value + "\n" + bound + "\n");
    }
}
