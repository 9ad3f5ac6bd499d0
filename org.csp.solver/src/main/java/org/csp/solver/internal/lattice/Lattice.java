package org.csp.solver.internal.lattice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Objective;
import org.csp.solver.Problem;
import org.csp.solver.RefusedProblemException;
import org.csp.solver.State;
import org.csp.solver.Zone;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;
import org.csp.solver.internal.verify.ClaimedStarts;
import org.jspecify.annotations.Nullable;

/**
 * A problem's states and moves, without a stored edge: each move has a bitmap of the cells where it is legal. A cell's
 * number is {@code y * stride + x}, and a state's is {@code cell * configurations + configuration}.
 * A fleet's configurations are numbered one robot after another, and no move leads from one robot's to another's.
 */
public final class Lattice {
    private final Problem problem;
    private final Deadline deadline;
    private final int stride;
    private final int configurations;
    private final Layout layout;
    private final int[] memberOf;
    private final Bitmap[] floors;

    private final Move[][] leaving;
    private final Move[][] entering;

    private final Gauge gauge;
    private final BitSet starts;
    private final int startCount;
    private @Nullable Edges forward;
    private @Nullable Edges backward;

    public Lattice(Problem problem, Deadline deadline) {
        this(problem, deadline, new Layout(problem, deadline), StartRules::select);
    }

    private Lattice(Problem problem, Deadline deadline, Layout layout, Function<Lattice, BitSet> startRule) {
        this.problem = problem;
        this.deadline = deadline;
        this.layout = layout;
        floors = layout.floors;
        leaving = layout.leaving;
        entering = layout.entering;
        stride = floors[0].stride();
        configurations = leaving.length;
        memberOf = new int[configurations];
        for (int member = 0; member < floors.length; member++) {
            Arrays.fill(memberOf, firstConfiguration(member), firstConfiguration(member + 1), member);
        }
        gauge = new Gauge(problem);
        starts = startRule.apply(this);
        startCount = starts.cardinality();
    }

    /** Refuses a problem in which some robot has no start state. */
    public static Lattice withStarts(Problem problem, Deadline deadline) {
        Lattice lattice = new Lattice(problem, deadline);
        lattice.idleMember().ifPresent(member -> {
            throw new RefusedProblemException(
                    RefusedProblemException.Cause.NO_START_STATE, StartRules.whyNone(problem, member, deadline));
        });
        return lattice;
    }

    /** As {@link #withStarts}, for work that places nothing, and so need not wait for docks to be found. */
    public static Lattice withoutSites(Problem problem) {
        return withStarts(problem.with(problem.terms().withCandidates(Optional.of(Zone.EMPTY))), Deadline.never());
    }

    /** The first robot without a start state. */
    public OptionalInt idleMember() {
        return IntStream.range(0, members())
                .filter(member -> starts().noneMatch(state -> memberOf(state) == member))
                .findFirst();
    }

    /** The same states and moves, for another run. */
    public Lattice reusedFor(Objective objective, Deadline next) {
        return new Lattice(problem.with(objective), next, layout, reused -> starts);
    }

    public Problem problem() {
        return problem;
    }

    public Deadline deadline() {
        return deadline;
    }

    public Gauge gauge() {
        return gauge;
    }

    public int redundancy() {
        return problem.terms().redundancy();
    }

    public int members() {
        return floors.length;
    }

    public int memberOf(int state) {
        return memberOf[configurationOf(state)];
    }

    public int configurations() {
        return configurations;
    }

    /** One more than the largest cell number. */
    public int cellRange() {
        return stride * problem.grid().height();
    }

    /** One more than the largest state number. */
    public int stateRange() {
        return cellRange() * configurations;
    }

    public int cell(int x, int y) {
        return y * stride + x;
    }

    public int x(int cell) {
        return cell % stride;
    }

    public int y(int cell) {
        return cell / stride;
    }

    public int state(int cell, int configuration) {
        return cell * configurations + configuration;
    }

    public int cellOf(int state) {
        return state / configurations;
    }

    public int configurationOf(int state) {
        return state % configurations;
    }

    public Cell describeCell(int cell) {
        return new Cell(x(cell), y(cell));
    }

    public List<Cell> describeCells(int[] cells) {
        return Arrays.stream(cells).mapToObj(this::describeCell).toList();
    }

    public State describe(int state) {
        return new State(describeCell(cellOf(state)), configuration(configurationOf(state)), memberOf(state));
    }

    /** The number of a state, or -1 if the problem has no such state. */
    int number(State state) {
        Cell cell = state.cell();
        if (state.member() < 0 || state.member() >= members() || !problem.grid().contains(cell.x(), cell.y())) {
            return -1;
        }
        int index = problem.robot(state.member()).configurations().indexOf(state.configuration());
        return index < 0 ? -1 : state(cell(cell.x(), cell.y()), firstConfiguration(state.member()) + index);
    }

    int firstConfiguration(int member) {
        return layout.firstConfiguration[member];
    }

    Configuration configuration(int number) {
        return problem.robot(memberOf[number]).configurations().get(number - firstConfiguration(memberOf[number]));
    }

    /** The moves that may apply in a state, legal on its cell or not. Callers must not change the array. */
    public Move[] leaving(int state) {
        return leaving[configurationOf(state)];
    }

    /** The moves that may end in a state, legal on its cell or not. Callers must not change the array. */
    public Move[] entering(int state) {
        return entering[configurationOf(state)];
    }

    /** The moves that leave each state, for searches. They take four bytes a state, so they are laid out on demand. */
    public synchronized Edges forward() {
        if (forward == null) {
            forward = new Edges(this, leaving, true);
        }
        return forward;
    }

    /** Likewise those that enter it. */
    public synchronized Edges backward() {
        if (backward == null) {
            backward = new Edges(this, entering, false);
        }
        return backward;
    }

    /** Whether the state's robot can be on its cell. */
    public boolean fits(int state) {
        return floors[floors.length == 1 ? 0 : memberOf(state)].get(cellOf(state));
    }

    /** Whether some robot can be on a cell. */
    public boolean isFree(int cell) {
        return Arrays.stream(floors).anyMatch(floor -> floor.get(cell));
    }

    /** How many cells the smallest robot can be on. */
    public int freeCount() {
        return Arrays.stream(floors).mapToInt(Bitmap::count).max().orElseThrow();
    }

    /** How many states fit. */
    public int stateCount() {
        return IntStream.range(0, members())
                .map(member -> floors[member].count()
                        * problem.robot(member).configurations().size())
                .sum();
    }

    public Candidates candidates() {
        return layout.candidates;
    }

    public int existingCount() {
        return problem.terms().existing().size();
    }

    /** How many new stations the objective's budget allows; negative if too many exist already. */
    public int stationsToSpare() {
        return problem.objective().budget().orElseThrow() - existingCount();
    }

    public boolean isStart(int state) {
        return starts.get(state);
    }

    /** The first start state from a number on, or -1. */
    public int nextStart(int from) {
        return starts.nextSetBit(from);
    }

    public IntStream starts() {
        return starts.stream();
    }

    /** About so many start states, evenly spaced. */
    public int[] someStarts(int count) {
        int stride = Math.max(1, startCount / count);
        IntList some = new IntList();
        int position = stride / 2;
        for (int state = nextStart(0); state >= 0; state = nextStart(state + 1)) {
            if (++position % stride == 0) {
                some.add(state);
            }
        }
        return some.toArray();
    }

    public int startCount() {
        return startCount;
    }

    public ClaimedStarts startStates() {
        return new LatticeStarts(this);
    }
}
