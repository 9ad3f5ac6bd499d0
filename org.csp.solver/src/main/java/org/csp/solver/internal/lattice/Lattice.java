package org.csp.solver.internal.lattice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Objective;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.RefusedProblemException;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.csp.solver.StartStates;
import org.csp.solver.State;
import org.csp.solver.internal.util.Deadline;
import org.csp.solver.internal.util.IntList;

/**
 * A problem's states and moves, without a stored edge: each move has a bitmap of the cells where it is legal. A cell's
 * number is {@code y * stride + x}, and a state's is {@code cell * configurations + configuration}.
 */
public final class Lattice {
    private static final List<Cell> EDGE_NEIGHBOURS =
            List.of(new Cell(1, 0), new Cell(0, 1), new Cell(-1, 0), new Cell(0, -1));

    private final Problem problem;
    private final Deadline deadline;
    private final int stride;
    private final int configurations;
    private final Bitmap free;
    private final Bitmap sites;
    private final Move[][] leaving;
    private final Move[][] entering;
    private final boolean[] docking;
    private final BitSet starts;
    private final int startCount;

    public Lattice(Problem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        List<Configuration> named = problem.robot().configurations();
        configurations = named.size();
        Grid floor = problem.floor();
        free = Bitmap.of(floor, true);
        stride = free.stride();
        Bitmap blocked = Bitmap.of(floor, false);
        sites = allowedSites(blocked);
        leaving = new Move[configurations][0];
        entering = new Move[configurations][0];
        layMoves(blocked);
        docking = new boolean[configurations];
        for (int i = 0; i < configurations; i++) {
            docking[i] = problem.rules().arrive() == Rules.Arrive.AT_ANY_SPEED
                    || named.get(i).stationary();
        }
        starts = StartRules.select(this);
        startCount = starts.cardinality();
    }

    private Lattice(Lattice other, Problem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
        stride = other.stride;
        configurations = other.configurations;
        free = other.free;
        sites = other.sites;
        leaving = other.leaving;
        entering = other.entering;
        docking = other.docking;
        starts = other.starts;
        startCount = other.startCount;
    }

    /** Refuses a problem that has no start state. */
    public static Lattice withStarts(Problem problem, Deadline deadline) {
        Lattice lattice = new Lattice(problem, deadline);
        if (lattice.startCount == 0) {
            throw new RefusedProblemException(
                    RefusedProblemException.Cause.NO_START_STATE, StartRules.whyNone(problem));
        }
        return lattice;
    }

    /** The same states and moves, for another run. */
    public Lattice reusedFor(Objective objective, Deadline next) {
        return new Lattice(this, problem.with(objective), next);
    }

    public Problem problem() {
        return problem;
    }

    public Deadline deadline() {
        return deadline;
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
        return new State(
                describeCell(cellOf(state)), problem.robot().configurations().get(configurationOf(state)));
    }

    /** The moves that may apply in a state, legal on its cell or not. Callers must not change the array. */
    public Move[] leaving(int state) {
        return leaving[configurationOf(state)];
    }

    /** The moves that may end in a state, legal on its cell or not. Callers must not change the array. */
    public Move[] entering(int state) {
        return entering[configurationOf(state)];
    }

    public boolean isFree(int cell) {
        return free.get(cell);
    }

    public int freeCount() {
        return free.count();
    }

    public boolean isSite(int cell) {
        return sites.get(cell);
    }

    public int[] sites() {
        return sites.cells();
    }

    /** Whether reaching a station in this configuration counts. */
    public boolean canDock(int configuration) {
        return docking[configuration];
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

    public StartStates startStates() {
        return new LatticeStarts(this);
    }

    private Bitmap allowedSites(Bitmap blocked) {
        if (problem.rules().sites() == Rules.Sites.ANYWHERE) {
            return free;
        }
        Bitmap inTheOpen = free.copy();
        EDGE_NEIGHBOURS.forEach(neighbour -> inTheOpen.keepWhere(blocked, neighbour, false));
        return free.copy().keepWhere(inTheOpen, Cell.ORIGIN, false);
    }

    private void layMoves(Bitmap blocked) {
        Robot robot = problem.robot();
        for (int index = 0; index < robot.primitives().size(); index++) {
            Primitive primitive = robot.primitives().get(index);
            if (!primitive.isRest()) {
                int pre = robot.configurations().indexOf(primitive.pre());
                int post = robot.configurations().indexOf(primitive.post());
                // A move too long for the grid is legal nowhere, so its shifts may overflow harmlessly.
                int shift = cell(primitive.offset().x(), primitive.offset().y());
                Move move = new Move(index, shift, state(shift, post - pre), legalCells(primitive, blocked));
                leaving[pre] = append(leaving[pre], move);
                entering[post] = append(entering[post], move);
            }
        }
    }

    private Bitmap legalCells(Primitive primitive, Bitmap blocked) {
        Bitmap legal = free.copy().keepWhere(free, primitive.offset(), true);
        boolean closed = problem.rules().border() == Rules.Border.CLOSED;
        for (Cell swept : primitive.swept()) {
            deadline.check();
            legal.keepWhere(closed ? free : blocked, swept, closed);
        }
        return legal;
    }

    private static Move[] append(Move[] moves, Move move) {
        Move[] longer = Arrays.copyOf(moves, moves.length + 1);
        longer[moves.length] = move;
        return longer;
    }
}
