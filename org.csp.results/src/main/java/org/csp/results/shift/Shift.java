package org.csp.results.shift;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.csp.formats.io.Words;
import org.csp.results.Outcome;
import org.csp.solver.Cell;
import org.csp.solver.Problem;
import org.csp.solver.Threshold;

/** A counted fleet at work with some stations: one run for each seed, and the charge at which its robots should turn back. */
public final class Shift {
    /** The advice keeps every battery above this charge. */
    public static final double RESERVE = 0.1;
    /** Where no charge keeps the reserve, robots turn back at this one. */
    public static final double USUAL_TURN_BACK = 0.2;

    private static final int ADVICE_STEP_PERCENT = 5;
    /** The advice comes from runs of its own, so that the reported ones put it to the test. */
    private static final int TRIAL_RUNS = 20;

    private static final long MOST_ERRANDS = 2_000_000_000;
    private static final long MOST_VISITS = 20_000_000;
    /** Choosing among so many stations takes as long as the rest of a visit. */
    private static final int STATIONS_A_VISIT = 50;

    private final Outcome outcome;
    private final Problem problem;
    private final ShiftSettings settings;
    private final List<Kind> kinds;
    private final List<Cell> stations;
    private final List<Roadmap> roadmaps = new ArrayList<>();
    private final Optional<OwnStations> ownStations;
    private final OptionalDouble advice;
    private final List<List<Tally>> runs;

    /**
     * Simulates it.
     *
     * @param outcome has the stations
     * @param problem counts the robots; it may differ from the outcome's in that
     */
    public Shift(Outcome outcome, Problem problem, ShiftSettings settings) throws ShiftRefusal {
        this.outcome = outcome;
        this.problem = problem;
        this.settings = settings;
        kinds = Kind.all(problem);
        stations = outcome.plans().orElseThrow().stations();
        for (Kind kind : kinds) {
            roadmaps.add(new Roadmap(problem, kind, stations, limit(kind)));
        }
        checkSize();
        ownStations = settings.dispatch() == ShiftSettings.Dispatch.OWN ? Optional.of(assign()) : Optional.empty();
        advice = advise();
        runs = IntStream.range(0, settings.seeds())
                .parallel()
                .mapToObj(index -> run(turnBack(), (long) settings.firstSeed() + index, Double.NEGATIVE_INFINITY)
                        .tallies())
                .toList();
    }

    public Outcome outcome() {
        return outcome;
    }

    public ShiftSettings settings() {
        return settings;
    }

    public List<Kind> kinds() {
        return kinds;
    }

    public int robots() {
        return kinds.stream().mapToInt(Kind::count).sum();
    }

    /** As the outcome's plans list them. */
    public List<Cell> stations() {
        return stations;
    }

    /** The stations that the fleet would keep busy if its robots never waited. */
    public double load() {
        return problem.terms().workload().orElseThrow().load();
    }

    /** Present if each robot keeps to one station. */
    public Optional<OwnStations> ownStations() {
        return ownStations;
    }

    /** The lowest charge, in steps of 5%, at which turning back kept every battery above the {@link #RESERVE}, if any did. */
    public OptionalDouble advice() {
        return advice;
    }

    /** The charge at which the robots did turn back. */
    public double turnBack() {
        return settings.turnBack().orElse(advice.orElse(Math.min(USUAL_TURN_BACK, settings.chargeTo() / 2)));
    }

    /** The whole fleet's runs. */
    public Runs fleet() {
        return part(0);
    }

    /** Those of the kind at an index of {@link #kinds()}. */
    public Runs kind(int index) {
        return part(1 + index);
    }

    /** The share of a kind's load on floor where no errand led, as no way leads on from there, or to a station and back. */
    public double leftOut(int index) {
        return roadmaps.get(index).leftOut();
    }

    /** The beginning of the first run. */
    public Recording record() {
        double seconds = Math.min(settings.seconds(), Recording.seconds(errandsASecond()));
        return new Recording(
                outcome,
                roadmaps,
                seconds,
                run(turnBack(), settings.firstSeed(), seconds).legs());
    }

    private Runs part(int index) {
        return new Runs(runs.stream().map(tallies -> tallies.get(index)).toList());
    }

    private Optional<BigDecimal> limit(Kind kind) {
        return settings.dispatch() != ShiftSettings.Dispatch.WITHIN
                ? Optional.empty()
                : problem.threshold(kind.member()).map(Threshold::amount).or(outcome::value);
    }

    /** The advice depends on these, so they go by a guess of it. */
    private OwnStations assign() {
        double utilization =
                problem.terms().workload().orElseThrow().utilization().doubleValue();
        return new OwnStations(roadmaps, stations.size(), utilization, guessedTurnBack());
    }

    private double guessedTurnBack() {
        return settings.turnBack().orElse(settings.chargeTo() / 2);
    }

    private EventLoop run(double turnBack, long seed, double recordedUntil) {
        return new EventLoop(roadmaps, stations.size(), ownStations, settings, turnBack, seed, recordedUntil);
    }

    /** Whether robots are charged enough for any level to be tried. */
    boolean hasRoomForAdvice() {
        return levelsToTry().findAny().isPresent();
    }

    private DoubleStream levelsToTry() {
        return IntStream.iterate(ADVICE_STEP_PERCENT, percent -> percent + ADVICE_STEP_PERCENT)
                .mapToDouble(percent -> percent / 100.0)
                .dropWhile(level -> level <= RESERVE)
                .takeWhile(level -> level <= settings.chargeTo() - RESERVE + 1e-9);
    }

    /** From below, as a charge that is too low mostly fails in its first trial. */
    private OptionalDouble advise() {
        return levelsToTry()
                .filter(level -> IntStream.rangeClosed(1, TRIAL_RUNS)
                        .parallel()
                        .allMatch(trial -> run(level, -trial, Double.NEGATIVE_INFINITY)
                                        .tallies()
                                        .get(0)
                                        .lowestCharge()
                                >= RESERVE))
                .findFirst();
    }

    private double errandsASecond() {
        return roadmaps.stream()
                .mapToDouble(roadmap -> roadmap.kind().count() * roadmap.errandsASecond())
                .sum();
    }

    private void checkSize() throws ShiftRefusal {
        double warmUp = EventLoop.warmUp(kinds, settings);
        double seconds = (warmUp + settings.seconds()) * (settings.seeds() + TRIAL_RUNS);
        double span = settings.chargeTo() - guessedTurnBack();
        double visits = roadmaps.stream()
                .mapToDouble(roadmap ->
                        roadmap.kind().count() / (span * roadmap.kind().cycle() + 1 / roadmap.errandsASecond()))
                .sum();
        String fix = warmUp > settings.seconds()
                ? "a battery lasts for "
                        + Words.count((long) (warmUp / EventLoop.WARM_UP_CYCLES / ShiftSettings.HOUR), "hour")
                        + " a cycle, so check 'battery', 'draw' and 'charge', or use --start full"
                : "lower --hours or --seeds, and check each robot's 'speed' and 'battery'";
        refuseAbove(seconds * errandsASecond(), MOST_ERRANDS, "errands", fix);
        refuseAbove(
                seconds * visits, MOST_VISITS / (1 + stations.size() / STATIONS_A_VISIT), "trips to a station", fix);
    }

    private static void refuseAbove(double count, long limit, String things, String fix) throws ShiftRefusal {
        if (count > limit) {
            throw new ShiftRefusal("the runs of this shift would hold about "
                    + Words.number(new BigDecimal(count, new MathContext(2))) + " " + things + ", but the limit is "
                    + Words.number(limit) + "; " + fix);
        }
    }
}
