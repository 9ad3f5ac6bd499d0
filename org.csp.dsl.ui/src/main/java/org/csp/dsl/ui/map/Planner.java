package org.csp.dsl.ui.map;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.csp.dsl.ide.Change;
import org.csp.dsl.ide.Draft;
import org.csp.dsl.ide.Marking;
import org.csp.dsl.ide.Markings;
import org.csp.dsl.ide.Refusal;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.dsl.ui.editor.Gestures;
import org.csp.dsl.ui.map.Edition.Subject;
import org.csp.formats.io.FileException;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.Question;
import org.csp.results.map.Landing;
import org.csp.results.map.Station;
import org.csp.results.map.Trial;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/**
 * What the Station Map is about: one model, its last run, and the stations that the user has moved since. It lives on the
 * display's thread, and leaves all reading and computing to its workers.
 */
final class Planner {
    /** A gesture, as a change to the text. */
    @FunctionalInterface
    interface Gesture {
        Change on(Markings markings) throws Refusal;
    }

    private record Opened(Edition edition, String atCursor, Optional<RunState> run, boolean wasStored) {}

    private final Runnable onChange;
    private final Consumer<Scene> onScene;
    private final Consumer<String> onRefusal;
    private final Gestures gestures;
    private final Worker reading;
    private final Worker drawing;
    private final Worker snapping;

    /** By model and placement. These and the choices are kept while the view shows other models. */
    private final Map<Path, Map<String, Arrangement>> arrangements = new HashMap<>();

    private final Map<Path, String> chosen = new HashMap<>();
    private final AtomicInteger editsMade = new AtomicInteger();
    private volatile @Nullable Path model;
    private volatile Optional<Edition> edition = Optional.empty();
    private Optional<RunState> run = Optional.empty();
    private String error = "";
    private boolean wasStored;
    private @Nullable Trial trial;

    /** What the last picture was asked to show, so that nothing is worked out twice. */
    private List<Object> drawn = List.of();

    /** {@code onChange} hears of all but the picture, at once; the picture follows. */
    Planner(Control owner, Gestures gestures, Runnable onChange, Consumer<Scene> onScene, Consumer<String> onRefusal) {
        this.onChange = onChange;
        this.onScene = onScene;
        this.onRefusal = onRefusal;
        this.gestures = gestures;
        reading = new Worker("Reading the station map's model", owner, onRefusal);
        drawing = new Worker("Drawing the station map", owner, onRefusal);
        snapping = new Worker("Snapping a station", owner, onRefusal);
    }

    Optional<Path> model() {
        return Optional.ofNullable(model);
    }

    /** The last one without an error. */
    Optional<Edition> edition() {
        return edition;
    }

    Optional<RunState> run() {
        return run;
    }

    Optional<Subject> subject() {
        return choice().flatMap(choice -> edition.flatMap(known -> known.subject(choice.subject())));
    }

    /** The model's first error, in words, or nothing. */
    String error() {
        return error;
    }

    boolean isEditable() {
        return error.isEmpty() && subject().isPresent();
    }

    boolean isRunning() {
        return run.filter(RunState::isRunning).isPresent();
    }

    boolean canAdd(Marking.Kind kind) {
        return isEditable()
                && (kind.isInWorkspace() || subject().flatMap(Subject::question).isPresent());
    }

    /** Whether the last run was about the placement that is shown. */
    boolean wasRun() {
        return asked().isPresent();
    }

    boolean hasAnswer() {
        return wasRun() && !isRunning();
    }

    /** The stations as the user has arranged them, if they have moved any. */
    Optional<List<Station>> moved() {
        return arrangement().flatMap(Arrangement::moved);
    }

    Optional<Arrangement> arrangement() {
        return model().flatMap(file -> subject()
                .map(subject -> arrangements
                        .computeIfAbsent(file, any -> new HashMap<>())
                        .computeIfAbsent(subject.name(), any -> new Arrangement(this::update))));
    }

    /** Whether the model has a last result that cannot be brought back. */
    boolean hasLostItsResult() {
        return wasStored && run.isEmpty();
    }

    /** Whether the placement that is shown was run, and the model has changed since. */
    boolean isStale() {
        return asked().isPresent()
                && !run.orElseThrow()
                        .edition()
                        .draft()
                        .meansTheSameAs(edition.orElseThrow().draft());
    }

    /** Where the run of the placement that is shown stands, while it lasts. */
    Optional<String> progress() {
        return asked().filter(any -> isRunning())
                .map(question -> "Running: "
                        + run.orElseThrow()
                                .standing(question.name())
                                .map(standing -> standing.words(question.problem()))
                                .orElse("no answer yet"));
    }

    List<String> choices() {
        return allChoices().stream().map(Choice::label).toList();
    }

    String chosen() {
        return choice().map(Choice::label).orElse("");
    }

    void choose(String label) {
        model().ifPresent(file -> chosen.put(file, label));
        update();
    }

    /** Shows a model, beginning with what stands at the cursor. */
    void open(Path file, int cursor) {
        load(file, cursor, atCursor -> chosen.put(file, atCursor));
    }

    /** Turns to a model as the user left it. The first time, it begins with what was run, or else at the cursor. */
    void follow(Path file, int cursor) {
        if (!file.equals(model)) {
            load(
                    file,
                    cursor,
                    atCursor -> chosen.putIfAbsent(
                            file,
                            run.filter(state -> state.question(atCursor).isEmpty())
                                    .map(RunState::firstPlacement)
                                    .orElse(atCursor)));
        }
    }

    /** From any thread. */
    void checked(Path file) {
        if (file.equals(model)) {
            reading.submit("read", () -> Map.entry(editsMade.get(), read(file)), read -> {
                // A reading from before an edit would undo it on the map, until the edit's own check came.
                if (read.getKey() == editsMade.get()) {
                    adopt(file, read.getValue());
                }
            });
        }
    }

    /** Only a view that is on the run's model shows it. */
    void begun(RunState state) {
        Optional.ofNullable(arrangements.remove(state.model()))
                .ifPresent(old -> old.values().forEach(Arrangement::dispose));
        if (state.model().equals(model)) {
            run = Optional.of(state);
            edition = Optional.of(state.edition());
            if (asked().isEmpty()) {
                chosen.put(state.model(), state.firstPlacement());
            }
            adopt(state.model(), state.edition());
            checked(state.model());
        } else {
            chosen.remove(state.model());
        }
    }

    void advanced(RunState state) {
        if (run.equals(Optional.of(state))) {
            update();
        }
    }

    /** The view may have been closed in the meantime. */
    void ended(RunState state) {
        if (run.equals(Optional.of(state))) {
            update();
        } else if (!isRunning()) {
            turnTo(state.model());
            begun(state);
        }
    }

    /** Works a gesture out on the text that the picture was made from, and applies it unless that has changed. */
    void edit(Gesture gesture, Runnable applied) {
        Path file = model;
        if (!isEditable() || file == null) {
            onRefusal.accept("the model has an error, so nothing was changed");
            return;
        }
        Markings markings = subject().orElseThrow().markings();
        reading.submit(
                gesture,
                () -> {
                    Change change = gesture.on(markings);
                    return Map.entry(change, Edition.of(change.result()));
                },
                result -> {
                    if (!file.equals(model)) {
                        onRefusal.accept("the view has turned to another model, so nothing was changed");
                        return;
                    }
                    try {
                        gestures.apply(result.getKey());
                        editsMade.incrementAndGet();
                        adopt(file, result.getValue());
                        applied.run();
                    } catch (CoreException refusal) {
                        onRefusal.accept(refusal.getStatus().getMessage());
                    }
                });
    }

    /** Finds where a station would go. Nothing moves yet. */
    void land(List<Station> stations, Pose at, double reach, List<Dock> others, Consumer<Landing> use) {
        Trial current = trial;
        if (current != null) {
            snapping.submit("land", () -> current.prepare(stations).land(at, reach, others), use);
        }
    }

    void dispose() {
        arrangements.values().forEach(all -> all.values().forEach(Arrangement::dispose));
    }

    private void load(Path file, int cursor, Consumer<String> choose) {
        turnTo(file);
        Optional<RunState> known = run;
        reading.submit(
                "open",
                () -> {
                    Edition read = read(file);
                    boolean stored =
                            StoredRun.of(file).filter(StoredRun::exists).isPresent();
                    return new Opened(read, read.nameAt(cursor), known.or(() -> RunState.last(file, read)), stored);
                },
                opened -> {
                    if (file.equals(model)) {
                        run = run.or(opened::run);
                        wasStored = opened.wasStored;
                        choose.accept(opened.atCursor);
                        adopt(file, opened.edition);
                    }
                });
    }

    private void turnTo(Path file) {
        if (!file.equals(model)) {
            model = file;
            edition = Optional.empty();
            run = Optional.empty();
            error = "";
            wasStored = false;
            trial = null;
            gestures.follow(Set.of());
            update();
        }
    }

    /** In the background. */
    private Edition read(Path file) throws FileException {
        Map<Path, String> open = WorkspaceFiles.openTexts();
        Optional<Edition> known = edition.filter(any -> file.equals(model));
        return known.isPresent() && known.get().draft().isCurrent(open)
                ? known.get()
                : Edition.of(Draft.of(file, open));
    }

    /** While the text has an error, the last good edition stays. */
    private void adopt(Path file, Edition read) {
        if (file.equals(model)) {
            error = read.draft()
                    .firstError()
                    .map(first -> first.file().getFileName() + ", line " + first.line() + ": " + first.message())
                    .orElse("");
            if (error.isEmpty()) {
                edition = Optional.of(read);
            }
            gestures.follow(read.draft().texts().keySet());
            update();
        }
    }

    private void update() {
        gestures.include(arrangement().map(Arrangement::steps));
        onChange.run();
        subject().ifPresentOrElse(this::draw, () -> drawn = List.of());
    }

    private void draw(Subject subject) {
        int member = choice().orElseThrow().member();
        Optional<Question> asked = asked();
        if (asked.isEmpty()) {
            trial = null;
            draw(List.of(subject), () -> Scene.preview(subject));
            return;
        }
        RunState state = run.orElseThrow();
        Question question = isStale() ? subject.question().orElseThrow() : asked.get();
        Trial current =
                trial == null || trial.question() != question ? new Trial(question, question != asked.get()) : trial;
        trial = current;
        if (state.isRunning()) {
            List<Station> best = state.standing(subject.name())
                    .filter(any -> question == asked.get())
                    .map(standing -> Station.all(
                            standing.progress().stations(), question.problem().terms()))
                    .orElse(List.of());
            draw(List.of(current, best, member), () -> Scene.running(current, best, member));
        } else {
            Optional<List<Station>> stations = moved();
            draw(
                    List.of(current, stations, member),
                    () -> Scene.answered(state, asked.get(), current, stations, member));
        }
    }

    private void draw(List<Object> request, Worker.Work<Scene> work) {
        if (!request.equals(drawn)) {
            drawn = request;
            Trial current = trial;
            Optional<Path> file = model();
            drawing.submit("draw", work, scene -> {
                if (file.equals(model())) {
                    onScene.accept(scene);
                }
                if (current != null && !scene.stations().isEmpty()) {
                    snapping.submit("prepare", () -> current.prepare(scene.stations()), ready -> {});
                }
            });
        }
    }

    /** The placement that is shown, as it was run. */
    private Optional<Question> asked() {
        return subject().flatMap(subject -> run.flatMap(state -> state.question(subject.name())));
    }

    private Optional<Choice> choice() {
        List<Choice> all = allChoices();
        return all.stream()
                .filter(choice -> choice.label().equals(chosen.get(model)))
                .findFirst()
                .or(() -> all.stream().findFirst());
    }

    private List<Choice> allChoices() {
        return edition.map(known -> Choice.all(known, run)).orElse(List.of());
    }
}
