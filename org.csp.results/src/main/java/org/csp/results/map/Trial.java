package org.csp.results.map;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.csp.docks.SiteDocks;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.results.CellSummary;
import org.csp.results.Dock;
import org.csp.results.Outcome;
import org.csp.results.Question;
import org.csp.results.Snapping;
import org.csp.results.Status;
import org.csp.solver.Assessor;
import org.csp.solver.Cell;
import org.csp.solver.Measure;
import org.csp.solver.Plans;
import org.csp.solver.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Tries stations out on one question. What does not depend on them is worked out once, when it is first needed. One thread
 * may ask for pictures while another asks for landings.
 */
public final class Trial {
    private final Question question;
    private final boolean inherits;
    private @Nullable Judge judge;
    private @Nullable Snap snap;

    private record Judge(Question question, Floor floor, Assessor assessor, Snapping snapping) {}

    /**
     * Docks keep their poses, even where this question offers none. If it {@code inherits} them from an older model, its first
     * picture does not wait for the positions on offer to be found.
     */
    public Trial(Question question, boolean inherits) {
        this.question = question;
        this.inherits = inherits;
    }

    public Question question() {
        return question;
    }

    /** Does the slow work now, so that the first move is as quick as the others. It is for the thread of the landings. */
    public Trial prepare(List<Station> stations) {
        if (snap == null) {
            Question judged = judge(stations).question();
            snap = judged.docks().isPresent() ? new DockSnap(judged) : new CellSnap(judged.problem());
            // Much is built on first use, so one move is rehearsed.
            Picture rehearsal = picture(stations, CellSummary.WHOLE_FLEET);
            rehearsal.docks().stream().limit(1).forEach(dock -> land(rehearsal.position(dock), 1, List.of()));
        }
        return this;
    }

    /** Where a station goes that is dropped on a point of the grid, if it may snap so many cells far. Prepare first. */
    public Landing land(Pose at, double reach, List<Dock> others) {
        return Objects.requireNonNull(snap).land(at, reach, others);
    }

    /**
     * The stations with their checked plans, beside the question's existing ones. Any that no robot fits on are left out.
     *
     * @throws org.csp.solver.RefusedProblemException if the start rule leaves nothing to serve
     */
    public synchronized Picture picture(List<Station> stations, int member) {
        Judge known = judge(stations);
        List<Cell> existing = question.problem().terms().existing();
        Map<Cell, Integer> numbers = new HashMap<>();
        for (Station station : stations) {
            if (station.existing() ? existing.contains(station.cell()) : hasPlace(station, known)) {
                numbers.putIfAbsent(station.cell(), station.number());
            }
        }
        int last = stations.stream().mapToInt(Station::number).max().orElse(0);
        for (Cell cell : existing) {
            if (!numbers.containsKey(cell)) {
                numbers.put(cell, ++last);
            }
        }
        Outcome outcome = Outcome.of(known.question(), known.assessor().assess(numbers.keySet()));
        // A dock that has snapped is known to keep the rules; an inherited one is inspected.
        List<Dock> docks = known.question() != question
                ? outcome.docksByCell()
                : Dock.all(known.question(), outcome.plans().orElseThrow());
        return Picture.of(
                known.floor(),
                outcome,
                member,
                docks.stream()
                        .map(dock -> dock.numbered(Objects.requireNonNull(numbers.get(dock.cell()))))
                        .toList());
    }

    /** What matters of some plans, such as "worst case 14.2 m; 120 of 9,000 start states missed". */
    public static String figures(Outcome outcome) {
        Plans plans = outcome.plans().orElseThrow();
        int starts = plans.starts().count();
        if (outcome.wording().isBudget()) {
            return Words.number(plans.covered()) + " of " + Words.count(starts, "start state") + " covered";
        }
        if (plans.covered() == 0) {
            return "every start state missed";
        }
        Measure measure = Measure.of(outcome.problem());
        BigDecimal most = plans.most(measure).orElseThrow();
        return "worst case " + outcome.wording().amount(measure, most)
                + (outcome.status() == Status.OVERLOADED ? ", overloaded" : "")
                + (plans.covered() == starts
                        ? ""
                        : ", " + Words.count(starts - plans.covered(), "start state") + " missed");
    }

    /** A bare cell of an older model may be no dock's. */
    private static boolean hasPlace(Station station, Judge known) {
        return known.snapping().fits(station.cell())
                && known.question()
                        .docks()
                        .map(docks -> docks.pose(station.cell()).isPresent())
                        .orElse(true);
    }

    /** Undo may bring a model back whose docks were moved on another, so each pose is looked up. */
    private synchronized Judge judge(List<Station> stations) {
        if (judge == null) {
            judge = layOut(stations, inherits);
        }
        if (judge.question().docks().filter(docks -> !knows(docks, stations)).isPresent()) {
            judge = layOut(stations, true);
        }
        return judge;
    }

    private boolean knows(SiteDocks docks, List<Station> stations) {
        return stations.stream()
                .filter(station -> station.pose().isPresent()
                        && !question.problem().terms().existing().contains(station.cell()))
                .allMatch(station -> docks.pose(station.cell()).equals(station.pose()));
    }

    private Judge layOut(List<Station> stations, boolean inherited) {
        Question judged = question.docks()
                .filter(any -> inherited)
                .map(docks -> withBuilt(docks, stations))
                .orElse(question);
        return new Judge(judged, new Floor(judged), new Assessor(judged.problem()), new Snapping(judged.problem()));
    }

    private Question withBuilt(SiteDocks docks, List<Station> stations) {
        Terms terms = question.problem().terms();
        Map<Cell, Pose> poses = new HashMap<>();
        stations.forEach(station -> station.pose().ifPresent(pose -> poses.put(station.cell(), pose)));
        terms.existing().forEach(poses::remove);
        return question.with(question.problem().with(terms.withDocks(docks.withBuilt(poses))));
    }
}
