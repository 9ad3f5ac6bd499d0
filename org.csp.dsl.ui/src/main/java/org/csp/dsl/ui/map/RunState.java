package org.csp.dsl.ui.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.csp.dsl.ui.Workbenches;
import org.csp.formats.io.FileException;
import org.csp.results.Outcome;
import org.csp.results.Question;
import org.csp.results.ResultReader;
import org.csp.results.Standing;
import org.eclipse.debug.core.ILaunch;
import org.jspecify.annotations.Nullable;

/** A run as the Station Map knows it. The launch tells it what happens, from any thread, and the view follows. */
public final class RunState {
    private final Path model;
    private final Edition edition;
    private final List<Question> questions;
    private final ILaunch launch;
    private final Map<String, Standing> standings = new ConcurrentHashMap<>();
    private volatile @Nullable ResultReader results;
    private volatile boolean running = true;
    private volatile String advice = "";

    /** Only the last one that was asked for, since each holds a plan for every state. */
    private @Nullable Outcome outcome;

    /** Brings the view up. The questions are those of the edition that the run answers. */
    public RunState(Path model, Edition edition, List<Question> questions, ILaunch launch) {
        this.model = model;
        this.edition = edition;
        this.questions = questions;
        this.launch = launch;
        Workbenches.later(page -> MapView.open(page).planner().begin(this));
    }

    public void stands(Standing standing) {
        standings.put(standing.placement(), standing);
        Workbenches.later(
                page -> MapView.find(page).ifPresent(view -> view.planner().advanced(this)));
    }

    /** Without results if it failed. The advice goes below the map. */
    public void ended(Optional<ResultReader> read, String remark) {
        results = read.orElse(null);
        advice = remark;
        running = false;
        Workbenches.later(page -> MapView.open(page).planner().ended(this));
    }

    Path model() {
        return model;
    }

    Edition edition() {
        return edition;
    }

    ILaunch launch() {
        return launch;
    }

    boolean isRunning() {
        return running;
    }

    String advice() {
        return advice;
    }

    String firstPlacement() {
        return questions.get(0).name();
    }

    /** A placement as it was run, if it is being solved or has a result. */
    Optional<Question> question(String name) {
        ResultReader read = results;
        return questions.stream()
                .filter(each -> each.name().equals(name) && (running || read != null && read.has(each)))
                .findFirst();
    }

    Optional<Standing> standing(String name) {
        return Optional.ofNullable(standings.get(name));
    }

    /** This takes a while. Empty until the run has ended. */
    synchronized Optional<Outcome> outcome(Question question) throws FileException {
        ResultReader read = results;
        if (read != null && (outcome == null || outcome.question() != question)) {
            outcome = null;
            outcome = read.outcome(question);
        }
        return Optional.ofNullable(outcome);
    }
}
