package org.csp.dsl.ui.robot;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.csp.dsl.Diagnostic;
import org.csp.dsl.ide.Change;
import org.csp.dsl.ide.Draft;
import org.csp.dsl.ide.Refusal;
import org.csp.dsl.ide.RobotFocus;
import org.csp.dsl.ide.Span;
import org.csp.dsl.ide.WrittenPrimitive;
import org.csp.dsl.portrait.Poster;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.dsl.ui.editor.Gestures;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.solver.Cell;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** All of the Robot view's work, on a thread of its own and in the order in which it was asked for. */
final class Drafting {
    private static final String KEYS =
            "A click or Space toggles a swept cell. Arrows choose a cell, Page Up and Page Down a primitive; Enter shows its text.";

    record Shown(Poster poster, RobotFocus focus) {}

    private record Request(Path file, int cursor, int width) {}

    @FunctionalInterface
    private interface Work {
        void run() throws FileException, Refusal;
    }

    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(work -> new Thread(work, "csp-robot-view"));
    private final AtomicReference<@Nullable Request> waiting = new AtomicReference<>();
    private final AtomicBoolean outdated = new AtomicBoolean();
    private final Gestures gestures;
    private final Consumer<Shown> show;
    private final Runnable clear;
    private final Consumer<String> tell;

    /** The thread's own, as the rest. */
    private @Nullable Request followed;

    private @Nullable Draft draft;
    private @Nullable Shown shown;

    /** The texts of the last gesture, if that was refused. Its reason stays up while pictures of them arrive. */
    private Map<Path, String> refusedOn = Map.of();

    /** The last three are called on the display's thread. */
    Drafting(Gestures gestures, Consumer<Shown> show, Runnable clear, Consumer<String> tell) {
        this.gestures = gestures;
        this.show = show;
        this.clear = clear;
        this.tell = tell;
    }

    /** Of the requests that wait, only the latest is answered. */
    void follow(Path file, int cursor, int width) {
        waiting.set(new Request(file, cursor, width));
        submit(() -> {
            Request request = waiting.getAndSet(null);
            if (request != null) {
                draw(request);
            }
        });
    }

    /** A file has changed. */
    void outdate() {
        outdated.set(true);
    }

    void toggle(String primitive, Cell cell) {
        submitGesture(() -> {
            Draft current = currentDraft();
            refusedOn = current.texts();
            Change change = written(current, primitive).toggle(cell);
            refusedOn = Map.of();
            // The next gesture must find this one in the text.
            PlatformUI.getWorkbench().getDisplay().syncExec(() -> {
                try {
                    gestures.apply(change);
                } catch (CoreException changedMeanwhile) {
                    tell.accept(changedMeanwhile.getStatus().getMessage());
                }
            });
        });
    }

    void reveal(String primitive) {
        submitGesture(() -> {
            WrittenPrimitive written = written(currentDraft(), primitive);
            Path file = written.file();
            String text = written.text();
            Span span = written.span();
            Workbenches.later(page -> gestures.reveal(file, text, span));
        });
    }

    void stop() {
        thread.shutdownNow();
    }

    private Draft currentDraft() throws FileException {
        return Draft.of(Objects.requireNonNull(followed).file, WorkspaceFiles.openTexts());
    }

    private WrittenPrimitive written(Draft current, String primitive) throws Refusal {
        return WrittenPrimitive.of(current, Objects.requireNonNull(shown).focus.robot(), primitive);
    }

    private void draw(Request request) throws FileException {
        Request before = followed;
        Draft earlier = draft;
        boolean otherFile = before == null || !before.file.equals(request.file);
        if (otherFile) {
            showNothing();
        }
        Draft current = outdated.getAndSet(false) || otherFile || earlier == null
                ? Draft.of(request.file, WorkspaceFiles.openTexts())
                : earlier;
        followed = request;
        draft = current;
        refusedOn = current.texts().equals(refusedOn) ? refusedOn : Map.of();
        Optional<Diagnostic> error = current.firstError();
        if (error.isPresent()) {
            explain(error.get());
            return;
        }
        Optional<Shown> last = Optional.ofNullable(shown);
        Optional<RobotFocus> focus = RobotFocus.at(current.model(), request.cursor)
                .or(() -> last.map(known -> new RobotFocus(known.focus.robot(), Optional.empty()))
                        .filter(kept -> current.checked().robot(kept.robot()).isPresent()))
                .or(() -> RobotFocus.first(current.model()));
        if (focus.isEmpty()) {
            showNothing();
            say(request.file.getFileName() + " has no robot to draw.");
            return;
        }
        String robot = focus.get().robot();
        Optional<Poster> kept = last.filter(known -> known.focus.robot().equals(robot))
                .filter(known -> current == earlier && before != null && before.width == request.width)
                .map(Shown::poster);
        Shown fresh = new Shown(
                kept.orElseGet(
                        () -> new Poster(current.checked().portrait(robot).orElseThrow(), request.width)),
                focus.get());
        if (!fresh.equals(shown)) {
            present(fresh, current.texts().keySet());
        }
    }

    private void present(Shown fresh, Set<Path> files) {
        boolean keepsReason =
                !refusedOn.isEmpty() && shown != null && shown.focus.robot().equals(fresh.focus.robot());
        refusedOn = keepsReason ? refusedOn : Map.of();
        shown = fresh;
        Workbenches.later(page -> {
            gestures.follow(files);
            show.accept(fresh);
            if (!keepsReason) {
                tell.accept(KEYS);
            }
        });
    }

    private void showNothing() {
        shown = null;
        refusedOn = Map.of();
        Workbenches.later(page -> {
            gestures.follow(Set.of());
            clear.run();
        });
    }

    private void explain(Diagnostic error) {
        if (refusedOn.isEmpty()) {
            say((shown == null ? "Nothing is drawn" : "This is the last good picture") + ", as "
                    + error.file().getFileName() + " has an error in line " + error.line() + ": " + error.message());
        }
    }

    private void say(String note) {
        Workbenches.later(page -> tell.accept(note));
    }

    /** One on a picture that has gone in the meantime is dropped. */
    private void submitGesture(Work work) {
        submit(() -> {
            if (shown != null) {
                work.run();
            }
        });
    }

    private void submit(Work work) {
        if (thread.isShutdown()) {
            return;
        }
        thread.execute(() -> {
            try {
                work.run();
            } catch (FileException | Refusal refused) {
                say(Words.sentence(String.valueOf(refused.getMessage())) + ".");
            } catch (RuntimeException fault) {
                if (!thread.isShutdown()) {
                    CspPlugin.log("Drawing a robot", fault);
                }
            }
        });
    }
}
