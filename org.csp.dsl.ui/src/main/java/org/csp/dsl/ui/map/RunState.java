package org.csp.dsl.ui.map;

import java.nio.file.Files;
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
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.ui.IWorkbenchPage;
import org.jspecify.annotations.Nullable;

/** A run as the Station Map knows it. The launch tells it what happens, from any thread, and the view follows. */
public final class RunState {
    private static final Map<Path, RunState> UNDER_WAY = new ConcurrentHashMap<>();

    private final Path model;
    private final Edition edition;
    private final List<Question> questions;
    private final Optional<ILaunchConfiguration> configuration;
    private @Nullable ILaunch launch;
    private final Map<String, Standing> standings = new ConcurrentHashMap<>();
    private volatile @Nullable ResultReader results;
    private volatile boolean running = true;
    private volatile String advice = "";

    /** Only the last one that was asked for, since each holds a plan for every state. */
    private @Nullable Outcome outcome;

    private RunState(
            Path model, Edition edition, List<Question> questions, Optional<ILaunchConfiguration> configuration) {
        this.model = model;
        this.edition = edition;
        this.questions = questions;
        this.configuration = configuration;
    }

    /** The questions are those of the edition that the run answers. */
    public static RunState begin(Path model, Edition edition, List<Question> questions, ILaunch launch) {
        RunState state = new RunState(model, edition, questions, Optional.ofNullable(launch.getLaunchConfiguration()));
        state.launch = launch;
        UNDER_WAY.put(model, state);
        Workbenches.later(
                page -> MapView.find(page).ifPresent(view -> view.planner().begun(state)));
        return state;
    }

    /** A run that ended earlier. Empty if it answered none of the edition's placements. */
    static Optional<RunState> restored(
            Path model, Edition edition, ResultReader results, Optional<ILaunchConfiguration> configuration) {
        List<Question> answered = edition.subjects().stream()
                .flatMap(subject -> subject.question().stream())
                .filter(results::has)
                .toList();
        RunState state = new RunState(model, edition, answered, configuration);
        state.results = results;
        state.running = false;
        return Optional.of(state).filter(any -> !answered.isEmpty());
    }

    /** The model's run that is under way, or else its stored one. This takes a while. */
    static Optional<RunState> last(Path model, Edition current) {
        return Optional.ofNullable(UNDER_WAY.get(model))
                .or(() -> StoredRun.of(model).flatMap(stored -> stored.read(current)));
    }

    public void stands(Standing standing) {
        standings.put(standing.placement(), standing);
        Workbenches.later(
                page -> MapView.find(page).ifPresent(view -> view.planner().advanced(this)));
    }

    /** Takes the file that the solver has handed over, which is not there if it failed. The advice goes below the map. */
    public void ended(Path handOver, String remark) {
        try {
            if (Files.exists(handOver)) {
                results = new ResultReader(handOver);
                advice = remark;
                StoredRun.of(model).ifPresent(stored -> stored.write(handOver, edition.draft(), configuration));
            }
        } catch (FileException failure) {
            Workbenches.report(
                    Status.error("The result cannot be shown (" + failure.problem() + "); run the placement again."));
        } finally {
            handOver.toFile().delete();
            running = false;
            UNDER_WAY.remove(model, this);
            Workbenches.later(this::showResult);
        }
    }

    /** A view that has turned to another model stays there. */
    private void showResult(IWorkbenchPage page) throws CoreException {
        if (MapView.find(page)
                .flatMap(view -> view.planner().model())
                .orElse(model)
                .equals(model)) {
            MapView.open(page).planner().ended(this);
        }
    }

    Path model() {
        return model;
    }

    Edition edition() {
        return edition;
    }

    Optional<ILaunchConfiguration> configuration() {
        return configuration;
    }

    void stop() throws CoreException {
        if (launch != null) {
            launch.terminate();
        }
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
