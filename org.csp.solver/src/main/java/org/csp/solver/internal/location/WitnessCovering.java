package org.csp.solver.internal.location;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.csp.solver.Objective;
import org.csp.solver.internal.center.Witnesses;
import org.csp.solver.internal.center.Witnesses.Miss;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.lattice.Range;
import org.csp.solver.internal.location.WitnessProbe.Answer;
import org.csp.solver.internal.reach.Demand;
import org.csp.solver.internal.reach.Distances;
import org.csp.solver.internal.reach.Reach;
import org.csp.solver.internal.util.Parallel;

/**
 * Row generation for few stations that each serve very many states. Its rows keep their distances, so each station of a cover
 * can move to the centre of its rows. It then misses few other states, and few rows are needed. One core asks for as many
 * stations as the bound, and the other for fewer than the answer. Conflicts are ignored.
 *
 * <p>Needs: one limit for all robots, and a demand on every start state. Gives: in the end, the optimum.
 */
final class WitnessCovering implements Strategy {
    private static final int TURNS_PER_LEAP = 3;
    private static final int SAMPLES = 3;

    private final long limit;
    private final Witnesses witnesses;
    private final WitnessProbe lower;
    private final WitnessProbe upper;
    private final List<Miss> misses = new ArrayList<>();
    private Bound bound;
    private int turns;
    private int leap = Integer.MAX_VALUE;

    WitnessCovering(Lattice lattice, long limit, Bound known) {
        this.limit = limit;
        bound = known;
        witnesses = Witnesses.ignoringConflicts(lattice);
        lower = new WitnessProbe(lattice, witnesses, new int[0], limit);
        upper = new WitnessProbe(lattice, witnesses, new int[0], limit);
    }

    /** Only where the question itself asks for the fewest stations, since the method tells nothing of other limits. */
    static boolean suits(Demand demand, Tuning tuning) {
        Lattice lattice = demand.lattice();
        long limit = demand.range().longest();
        if (lattice.problem().objective().quantity() != Objective.Quantity.STATIONS
                || limit == Range.UNLIMITED
                || !demand.range().equals(lattice.gauge().upTo(limit))
                || lattice.startCount() < tuning.wideReach()) {
            return false;
        }
        Reach reach = new Reach(lattice);
        long visited = 0;
        for (int sample = 1; sample <= SAMPLES; sample++) {
            int state = lattice.nextStart((int) ((long) lattice.stateRange() * sample / (SAMPLES + 1)));
            reach.sitesFrom(state < 0 ? lattice.nextStart(0) : state, demand.range());
            visited = Math.max(visited, reach.visited());
            // Stations overlap, so it takes several times as many as would share the states out.
            if (visited >= tuning.wideReach() && 4L * lattice.startCount() / visited < tuning.manyStations()) {
                return true;
            }
        }
        return false;
    }

    /** By farthest-first traversal, which takes few searches, and leaves slack for a robot that must turn round. */
    static GreedyCompletion firstAnswer(Demand demand) {
        Lattice lattice = demand.lattice();
        Distances plans = Distances.to(lattice, new int[0]);
        int[] spread = FarthestFirst.fill(
                lattice, plans, new int[0], Integer.MAX_VALUE, demand.range().longest());
        int[] all = GreedyCompletion.within(demand, spread, plans, Integer.MAX_VALUE)
                .orElseThrow();
        int[] any = demand.states().limit(1).toArray();
        return new GreedyCompletion(
                all, any, Bound.packing(IntStream.of(demand.of(any)).sum(), any));
    }

    @Override
    public int[] advance(int[] best) {
        witnesses.add(misses, limit);
        misses.clear();
        int least = bound.stations();
        Parallel.run(List.of(() -> raiseTheBound(best.length), () -> lowerTheAnswer(least, best.length)));
        int[] fewest = best;
        for (WitnessProbe probe : List.of(lower, upper)) {
            bound = probe.takeBound().map(bound::max).orElse(bound);
            for (Answer answer : probe.takeAnswer().stream().toList()) {
                fewest = answer.value() <= limit && answer.stations().length < fewest.length
                        ? answer.stations()
                        : fewest;
                probe.collectMisses(answer, misses);
                probe.discard(answer);
            }
        }
        return fewest;
    }

    @Override
    public Bound bound() {
        return bound;
    }

    /** A count that is far too low is refuted at once, so it goes on to the next in the same turn. */
    private void raiseTheBound(int size) {
        for (int asked = -1; asked < bound.stations() && bound.stations() < size; ) {
            asked = bound.stations();
            if (!lower.isBusy() || lower.count() < asked) {
                lower.ask(asked, limit, lower.stations());
            }
            lower.work(0.25, limit);
            bound = lower.takeBound().orElse(bound);
        }
    }

    /** It moves in leaps, which shorten while they stay undecided. */
    private void lowerTheAnswer(int least, int size) {
        int taken = size - 1 - upper.count();
        boolean stuck = upper.isBusy() && ++turns >= TURNS_PER_LEAP && taken > 0;
        leap = stuck ? taken / 2 : leap;
        if (!upper.isBusy() || stuck || taken < 0 || upper.count() < least) {
            turns = 0;
            upper.ask(size - 1 - Math.min(leap, (size - 1 - least) / 2), limit, upper.stations());
        }
        upper.work(0.75, limit);
    }
}
