package org.csp.results;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.csp.formats.maps.Site;
import org.csp.solver.Assessment;
import org.csp.solver.Cell;
import org.csp.solver.Placer;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.Result;
import org.csp.solver.StartStates;
import org.csp.solver.State;
import org.csp.solver.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The one result: what was asked and what came of it, whether the stations were placed, given by the user or read back
 * from a run. Every file, summary, picture and view draws it. What takes time is worked out when first asked for, and once.
 */
public final class Outcome {
    private static final int QUICK_SURVEY_CELLS = 4_000_000;

    private final Question question;
    private final Status status;
    private final Optional<Plans> plans;
    private final Optional<StartStates> starts;
    private final Proof proof;
    private final List<GivenStation> given;
    private @Nullable List<Caveat> caveats;
    private @Nullable List<Dock> docks;
    private @Nullable List<Demand> demands;
    private @Nullable Plans toSites;

    private Outcome(
            Question question,
            Status status,
            Optional<Plans> plans,
            Optional<StartStates> starts,
            Proof proof,
            List<GivenStation> given) {
        this.question = question;
        this.status = status;
        this.plans = plans;
        this.starts = plans.map(Plans::starts).or(() -> starts);
        this.proof = proof;
        this.given = List.copyOf(given);
    }

    /** What the solver found. */
    public static Outcome of(Question question, Result result) {
        Proof proof = Proof.of(result);
        if (result instanceof Result.Placed placed) {
            Status status = result instanceof Result.Optimal ? Status.OPTIMAL : Status.FEASIBLE;
            return new Outcome(question, status, Optional.of(placed.solution()), Optional.empty(), proof, List.of());
        }
        return result instanceof Result.Infeasible infeasible
                ? new Outcome(
                        question,
                        Status.INFEASIBLE,
                        Optional.empty(),
                        Optional.of(infeasible.starts()),
                        proof,
                        List.of())
                : new Outcome(
                        question,
                        Status.UNKNOWN,
                        Optional.empty(),
                        ((Result.Unknown) result).starts(),
                        proof,
                        List.of());
    }

    /** Judges the user's stations together with the placement's existing ones. Some robot must fit on each, and with a declared dock each has its pose. */
    public static Outcome judging(Question asked, List<GivenStation> stations) {
        Question question = GivenStation.built(stations, asked);
        Plans plans = Placer.assess(
                question.problem(), stations.stream().map(GivenStation::cell).toList());
        return judged(question, plans, stations);
    }

    /** Stations that have been assessed already. */
    public static Outcome of(Question question, Assessment plans) {
        return judged(question, plans, List.of());
    }

    private static Outcome judged(Question question, Plans plans, List<GivenStation> stations) {
        Status status = plans.covered() == plans.starts().count() ? Status.SERVED : Status.MISSED;
        if (status == Status.SERVED
                && plans.loads().filter(loads -> !loads.overloaded().isEmpty()).isPresent()) {
            status = Status.OVERLOADED;
        }
        return new Outcome(question, status, Optional.of(plans), Optional.empty(), Proof.NONE, stations);
    }

    /** As a run stored it, with its {@link #ways()}. */
    static Outcome stored(Question question, Status status, Optional<Plans> ways, Proof proof, List<Caveat> caveats) {
        Outcome outcome = new Outcome(
                question,
                status,
                ways.filter(any -> status != Status.INFEASIBLE),
                ways.map(Plans::starts),
                proof,
                List.of());
        outcome.caveats = caveats;
        outcome.toSites = status == Status.INFEASIBLE ? ways.orElse(null) : null;
        return outcome;
    }

    public Question question() {
        return question;
    }

    public String name() {
        return question.name();
    }

    public Problem problem() {
        return question.problem();
    }

    public Site site() {
        return question.site();
    }

    public Wording wording() {
        return new Wording(problem());
    }

    public Verdict verdict() {
        return new Verdict(this);
    }

    public Status status() {
        return status;
    }

    public Proof proof() {
        return proof;
    }

    /** The stations and the checked plans to them, if there are any. */
    public Optional<Plans> plans() {
        return plans;
    }

    /** The plans; or for an infeasible placement, those with a station on every site and no load. What they miss cannot be served. */
    public synchronized Optional<Plans> ways() {
        if (status == Status.INFEASIBLE && toSites == null) {
            toSites = Placer.assess(problem().withoutLoad(), Placer.sites(problem()));
        }
        return plans.or(() -> Optional.ofNullable(toSites));
    }

    /** Empty if the run did not get that far. */
    public Optional<StartStates> starts() {
        return starts;
    }

    /** The objective's quantity, if there are stations. */
    public Optional<BigDecimal> value() {
        return plans.map(problem().objective().quantity()::of);
    }

    /** How the stations share the load, if there are any and the robots are counted. */
    public Optional<StationLoads> loads() {
        return plans.flatMap(known -> known.loads().map(loads -> new StationLoads(this, known, loads)));
    }

    /** The stations as the user gave them; none if they were placed. */
    List<GivenStation> given() {
        return given;
    }

    /** Why this may not be what the user meant to ask. */
    public synchronized List<Caveat> caveats() {
        if (caveats == null) {
            // Surveying a huge floor takes seconds, which a run that ended with nothing does not have.
            boolean hurried = status == Status.UNKNOWN && problem().grid().freeCells() > QUICK_SURVEY_CELLS;
            caveats = Stream.of(
                            Caveats.of(question, starts.filter(known -> !hurried)).stream(),
                            question.docks().flatMap(known -> DockCaveats.shortage(this, known)).stream(),
                            demands().stream()
                                    .flatMap(demand -> Slivers.of(question, plans.orElseThrow(), demand).stream()))
                    .flatMap(some -> some)
                    .toList();
        }
        return caveats;
    }

    /** What each robot needs; nothing without stations. */
    public synchronized List<Demand> demands() {
        if (demands == null) {
            demands = plans.map(known -> Demand.all(problem(), known)).orElse(List.of());
        }
        return demands;
    }

    public Optional<Demand> demand(int member) {
        return plans.map(known -> demands().get(member));
    }

    /** The user's stations in their own order, even two in one cell, and then all others. */
    public synchronized List<Dock> docks() {
        if (docks == null) {
            docks = plans.map(known -> GivenStation.docks(given, Dock.all(question, known), question))
                    .orElse(List.of());
            if (status.isJudgement() && question.docks().isPresent()) {
                docks = DockFaults.inspected(docks, question.docks().get());
            }
        }
        return docks;
    }

    /** Those of the user's {@link #docks()} that break a rule of the declared dock. */
    public List<Dock> unbuildable() {
        return status.isJudgement() && question.docks().isPresent()
                ? docks().stream().filter(dock -> dock.fault().isPresent()).toList()
                : List.of();
    }

    /** One dock for each of the plans' stations, in their order. */
    public List<Dock> docksByCell() {
        SortedMap<Integer, Dock> first = new TreeMap<>();
        docks().forEach(dock -> first.putIfAbsent(dock.number(), dock));
        return List.copyOf(first.values());
    }

    /** What a picture marks: those, or without an answer, the existing stations. */
    public List<Dock> docksToDraw() {
        return plans.isPresent() ? docksByCell() : Dock.existing(question);
    }

    /** How many positions of a declared dock the solver chose among. Empty if it may not have come to find them. */
    public Optional<Integer> dockPositions() {
        return question.docks()
                .filter(any -> !status.isJudgement() && status != Status.UNKNOWN)
                .map(known -> known.sites(() -> {}).size());
    }

    /** A state's routes, the nearest first. */
    public List<Route> routes(State start) {
        return plans.map(known -> Route.all(known, start)).orElse(List.of());
    }

    /** The user's stations that the placement's terms would not allow, each with the keyword of the clause against it. */
    SortedMap<Cell, String> misplaced() {
        Terms terms = problem().terms();
        SortedMap<Cell, String> misplaced = new TreeMap<>();
        // A declared dock stands elsewhere than its cell, and its own rules tell.
        for (GivenStation station : question.docks().isPresent() ? List.<GivenStation>of() : given) {
            Cell cell = station.cell();
            if (terms.forbidden().contains(cell.x(), cell.y())) {
                misplaced.put(cell, "forbid");
            } else if (terms.candidates()
                            .filter(zone -> !zone.contains(cell.x(), cell.y()))
                            .isPresent()
                    && !Dock.exists(problem(), cell)) {
                misplaced.put(cell, "candidate");
            }
        }
        return misplaced;
    }
}
