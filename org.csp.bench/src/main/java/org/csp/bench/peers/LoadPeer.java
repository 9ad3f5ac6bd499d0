package org.csp.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.csp.dsl.CspStandaloneSetup;
import org.csp.dsl.ModelFile;
import org.csp.formats.io.FileException;
import org.csp.solver.Workload;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.reach.Reach;
import org.csp.solver.internal.util.Conflicts;
import org.csp.solver.internal.util.Deadline;

/**
 * A peer for counted fleets, as a process of its own: {@code LoadPeer MODEL SCIP|CP-SAT SECONDS FILE}. It hands the textbook
 * capacitated location programme to a general solver, and keeps its value and bound in the file, a line each. States that reach
 * the same sites are merged, and the load's own bound is given. Flows are whole numbers for CP-SAT, which loses nothing.
 */
public final class LoadPeer {
    private final Lattice lattice;
    private final Workload workload;
    private final boolean scip;
    private final Instant end;
    private final Path report;
    /** The existing stations come first. */
    private final int[] sites;

    private final BigInteger[] loadPerWeight;
    private BigInteger capacity = BigInteger.ONE;
    private double bestBound;
    private double bestValue;

    private LoadPeer(Lattice lattice, boolean scip, Instant end, Path report) {
        this.lattice = lattice;
        this.scip = scip;
        this.end = end;
        this.report = report;
        workload = lattice.problem().terms().workload().orElseThrow();
        sites = lattice.candidates().withExisting(lattice.candidates().sites());
        loadPerWeight = new BigInteger[lattice.members()];
        Arrays.fill(loadPerWeight, BigInteger.ZERO);
        for (int member = 0; member < lattice.members(); member++) {
            int counted = member;
            workload.duty(lattice.problem().robot(member).name()).ifPresent(duty -> scale(counted, duty));
        }
    }

    public static void main(String[] arguments) throws FileException, IOException {
        CspStandaloneSetup.injector();
        Instant end = Instant.now().plusSeconds(Long.parseLong(arguments[2]));
        Lattice lattice = new Lattice(
                ModelFile.load(Path.of(arguments[0])).placements().get(0).problem(), Deadline.never());
        Loader.loadNativeLibraries();
        LoadPeer peer = new LoadPeer(lattice, arguments[1].equals("SCIP"), end, Path.of(arguments[3]));
        if (lattice.problem().objective().budget().isPresent()) {
            peer.leastLimit();
        } else if (isAnswer(peer.solve(lattice.gauge().given()))) {
            peer.report(Math.round(peer.bestValue), (long) Math.ceil(peer.bestBound - 1e-6));
        }
    }

    /** Doubles the limit until the stations do, then halves the gap. A low limit makes a small programme. */
    private void leastLimit() throws IOException {
        Reach reach = new Reach(lattice);
        TreeSet<Long> distances = new TreeSet<>();
        for (int site : sites) {
            Arrays.stream(reach.statesTo(new int[] {site}, lattice.gauge().unlimited(), true))
                    .forEach(state -> distances.add(reach.distance(state)));
        }
        long[] limits = distances.stream().mapToLong(Long::longValue).toArray();
        int low = 0;
        int high = limits.length;
        while (low < high && Instant.now().isBefore(end)) {
            int middle = high == limits.length ? Math.min(high - 1, low + low / 2 + 1) : (low + high) / 2;
            MPSolver.ResultStatus status = solve(lattice.gauge().upTo(limits[middle]));
            high = isAnswer(status) ? middle : high;
            low = status == MPSolver.ResultStatus.INFEASIBLE ? middle + 1 : low;
            if (high < limits.length) {
                report(
                        lattice.gauge()
                                .threshold(0, limits[high])
                                .amount()
                                .stripTrailingZeros()
                                .toPlainString(),
                        lattice.gauge()
                                .threshold(0, limits[low])
                                .amount()
                                .stripTrailingZeros()
                                .toPlainString());
            }
        }
    }

    /** Docks that close a passage together are ruled out when they turn up. */
    private MPSolver.ResultStatus solve(Range range) {
        MPSolver solver = MPSolver.createSolver(scip ? "SCIP" : "CP-SAT");
        MPVariable[] built = solver.makeBoolVarArray(sites.length);
        Map<Integer, MPVariable> bySite = new HashMap<>();
        IntStream.range(0, sites.length).forEach(index -> bySite.put(sites[index], built[index]));
        Conflicts conflicts = lattice.candidates().conflicts();
        for (int site : lattice.candidates().sites()) {
            Arrays.stream(conflicts.excludedBy(site))
                    .filter(other -> other > site)
                    .forEach(other -> forbid(solver, bySite, site, other));
        }
        state(solver, built, range);
        MPSolverParameters exact = new MPSolverParameters();
        exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        solver.setNumThreads(scip ? 1 : 8);
        while (true) {
            solver.setTimeLimit(Math.max(1, Duration.between(Instant.now(), end).toMillis()));
            MPSolver.ResultStatus status = solver.solve(exact);
            if (!isAnswer(status)) {
                return status;
            }
            int[] clash = conflicts.clash(IntStream.range(lattice.existingCount(), sites.length)
                    .filter(index -> built[index].solutionValue() > 0.5)
                    .map(index -> sites[index])
                    .toArray());
            if (clash.length == 0) {
                bestValue = solver.objective().value();
                bestBound = solver.objective().bestBound();
                return status;
            }
            forbid(solver, bySite, clash);
        }
    }

    private void state(MPSolver solver, MPVariable[] built, Range range) {
        int most = lattice.problem().objective().budget().orElse(sites.length);
        MPConstraint number = solver.makeConstraint(workload.leastStations(), Math.max(most, workload.leastStations()));
        double unit = scip ? capacity.doubleValue() : 1;
        MPConstraint[] room = new MPConstraint[sites.length];
        for (int index = 0; index < sites.length; index++) {
            built[index].setLb(index < lattice.existingCount() ? 1 : 0);
            number.setCoefficient(built[index], 1);
            if (lattice.problem().objective().budget().isEmpty()) {
                solver.objective().setCoefficient(built[index], 1);
            }
            room[index] = solver.makeConstraint(-MPSolver.infinity(), 0);
            room[index].setCoefficient(built[index], -capacity.doubleValue() / unit);
        }
        groups(range).forEach((reached, amount) -> {
            double load = amount.doubleValue() / unit;
            MPConstraint covered = solver.makeConstraint(lattice.redundancy(), MPSolver.infinity());
            MPConstraint carried = solver.makeConstraint(load, load);
            reached.stream().forEach(index -> {
                MPVariable flow = solver.makeVar(0, load, !scip, "");
                covered.setCoefficient(built[index], 1);
                carried.setCoefficient(flow, 1);
                room[index].setCoefficient(flow, 1);
            });
        });
    }

    private Map<BitSet, BigInteger> groups(Range range) {
        Map<Integer, BitSet> reached = new LinkedHashMap<>();
        lattice.starts().forEach(state -> reached.put(state, new BitSet()));
        Reach reach = new Reach(lattice);
        for (int index = 0; index < sites.length; index++) {
            for (int state : reach.statesTo(sites[index], range)) {
                reached.getOrDefault(state, new BitSet(0)).set(index);
            }
        }
        Map<BitSet, BigInteger> groups = new LinkedHashMap<>();
        reached.forEach((state, among) -> groups.merge(
                among,
                loadPerWeight[lattice.memberOf(state)].multiply(BigInteger.valueOf(weight(state))),
                BigInteger::add));
        return groups;
    }

    private void scale(int member, Workload.Duty duty) {
        long total = lattice.starts()
                .filter(state -> lattice.memberOf(state) == member)
                .mapToLong(this::weight)
                .sum();
        BigInteger above = whole(duty.draw().multiply(BigDecimal.valueOf(duty.count())));
        BigInteger below = whole(
                duty.draw().add(duty.charge()).multiply(workload.utilization()).multiply(BigDecimal.valueOf(total)));
        Arrays.setAll(
                loadPerWeight,
                other -> other == member ? above.multiply(capacity) : loadPerWeight[other].multiply(below));
        capacity = capacity.multiply(below);
        BigInteger common = Arrays.stream(loadPerWeight).reduce(capacity, BigInteger::gcd);
        Arrays.setAll(loadPerWeight, other -> loadPerWeight[other].divide(common));
        capacity = capacity.divide(common);
    }

    /** The cases keep to whole factors. */
    private long weight(int state) {
        int cell = lattice.cellOf(state);
        return workload.weight(lattice.x(cell), lattice.y(cell)) / 100;
    }

    private void report(Object value, Object bound) throws IOException {
        Files.writeString(report, value + "\n" + bound + "\n");
    }

    private static BigInteger whole(BigDecimal amount) {
        return amount.movePointRight(6).toBigIntegerExact();
    }

    private static void forbid(MPSolver solver, Map<Integer, MPVariable> bySite, int... together) {
        MPConstraint apart = solver.makeConstraint(0, together.length - 1);
        Arrays.stream(together).forEach(site -> apart.setCoefficient(bySite.get(site), 1));
    }

    private static boolean isAnswer(MPSolver.ResultStatus status) {
        return status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
    }
}
