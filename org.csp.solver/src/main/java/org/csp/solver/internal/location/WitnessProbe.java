package org.csp.solver.internal.location;

import java.util.List;
import java.util.Optional;
import org.csp.solver.internal.center.Peaks;
import org.csp.solver.internal.center.Trial;
import org.csp.solver.internal.center.Witnesses;
import org.csp.solver.internal.center.Witnesses.Miss;
import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.reach.Distances;
import org.jspecify.annotations.Nullable;

/**
 * One core's question: can so many new stations serve the witnesses within a limit? Several probes may work at once, while
 * no witness is added.
 *
 * <p>Gives: a bound if they cannot, and otherwise such stations, measured on every start state.
 */
final class WitnessProbe {
    /** The work that is spent on a cover in one turn. */
    private static final long TURN = 32_000_000;

    private final Lattice lattice;
    private final Witnesses witnesses;
    private int[] stations;
    private long limit;
    private int count;
    private @Nullable Trial trial;
    private @Nullable Answer answer;
    private @Nullable Distances spare;

    /** Stations with their plans, and the start states that they serve worst. The value is the most that any needs. */
    record Answer(int[] stations, Distances plans, Peaks peaks, long value) {
        /** Adds stations up to a count, unless fewer serve every start state well enough. */
        static Answer of(Lattice lattice, int[] given, int count, long enough, @Nullable Distances spare) {
            Distances plans = Distances.reusing(lattice, given, spare);
            int[] all = FarthestFirst.fill(lattice, plans, given, count, enough);
            Peaks peaks = new Peaks(lattice, plans, all.length + lattice.existingCount());
            return new Answer(all, plans, peaks, peaks.highest());
        }
    }

    WitnessProbe(Lattice lattice, Witnesses witnesses, int[] stations, long limit) {
        this.lattice = lattice;
        this.witnesses = witnesses;
        this.stations = stations;
        this.limit = limit;
    }

    /** The last ones that it had. */
    int[] stations() {
        return stations;
    }

    long limit() {
        return limit;
    }

    int count() {
        return count;
    }

    /** Whether its question is still open. */
    boolean isBusy() {
        return trial != null;
    }

    /** Takes up another question, starting from some stations. */
    void ask(int newCount, long newLimit, int[] like) {
        count = newCount;
        limit = newLimit;
        stations = witnesses.recentre(like);
        trial = stations.length <= count && witnesses.areServed(stations, limit)
                ? null
                : witnesses.trial(count, limit, stations);
    }

    /** One turn, of which a share looks for stations and the rest for a proof. For {@code enough}, see {@link Answer#of}. */
    void work(double seeking, long enough) {
        if (trial != null) {
            trial.advance(TURN, seeking);
            if (trial.stations().isEmpty()) {
                return;
            }
            stations = witnesses.recentre(trial.stations().get());
            trial = null;
        }
        // Witnesses may have come since the trial began.
        if (witnesses.areServed(stations, limit)) {
            answer = Answer.of(lattice, stations, count, enough, spare);
            spare = null;
            stations = answer.stations();
        }
    }

    /** If the stations have proved too few; each is given once. */
    Optional<Bound> takeBound() {
        Optional<Bound> bound = Optional.ofNullable(trial)
                .filter(Trial::refuted)
                .map(refuted -> Bound.priced(count + 1, refuted.states(), refuted.prices()));
        trial = bound.isPresent() ? null : trial;
        return bound;
    }

    /** If the last turn gave one; each is given once. */
    Optional<Answer> takeAnswer() {
        Optional<Answer> given = Optional.ofNullable(answer);
        answer = null;
        return given;
    }

    /** The next answer may use the memory of one that nobody needs any more. */
    void discard(Answer needless) {
        spare = needless.plans();
    }

    /** Adds the states that its stations miss by the most, unless the list or the witnesses have them. */
    void collectMisses(Answer measured, List<Miss> misses) {
        misses.addAll(measured.peaks()
                .above(limit)
                .mapToObj(state -> new Miss(state, limit))
                .filter(miss -> misses.stream().noneMatch(other -> other.state() == miss.state()))
                .filter(miss -> !witnesses.show(miss, stations))
                .limit(2L * stations.length + 2)
                .toList());
    }
}
