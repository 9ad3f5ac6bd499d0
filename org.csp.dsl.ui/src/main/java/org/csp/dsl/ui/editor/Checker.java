package org.csp.dsl.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.csp.dsl.ide.Dependencies;
import org.csp.dsl.ide.Finding;
import org.csp.dsl.ide.ModelFiles;
import org.csp.dsl.ide.Snapshot;
import org.csp.dsl.ide.Span;
import org.csp.dsl.ide.Symbol;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.io.FileException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Checks models in the background whenever they, or files that they depend on, change in an editor or on disk. */
public final class Checker extends Job {
    public static final Checker INSTANCE = new Checker();

    private static final int PAUSE_MILLIS = 100;

    private final Set<Path> changed = ConcurrentHashMap.newKeySet();
    private final Map<Path, Checked> results = new ConcurrentHashMap<>();
    private final List<Consumer<Checked>> listeners = new CopyOnWriteArrayList<>();
    private final IResourceChangeListener watcher = this::resourcesChanged;
    private boolean listed;
    private volatile boolean stopped;

    /**
     * What a check found.
     *
     * @param file the model
     * @param text as it was checked
     * @param findings its problems
     * @param symbols its outline
     * @param dependencies the other files that it needs
     */
    public record Checked(
            Path file, String text, List<Finding> findings, List<Symbol> symbols, Dependencies dependencies) {}

    private Checker() {
        super("Checking station placement models");
        setSystem(true);
    }

    public void start() {
        stopped = false;
        schedule();
    }

    public void stop() throws InterruptedException {
        stopped = true;
        cancel();
        join();
        if (listed) {
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(watcher);
            listed = false;
        }
    }

    /** Listeners hear of each check, on the checker's thread. */
    public void addListener(Consumer<Checked> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Checked> listener) {
        listeners.remove(listener);
    }

    void changed(Path file) {
        changed.add(file);
        schedule(PAUSE_MILLIS);
    }

    public Optional<Checked> last(Path file) {
        return Optional.ofNullable(results.get(file));
    }

    @Override
    public boolean shouldSchedule() {
        return !stopped;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Deque<Path> due = new ArrayDeque<>();
        if (!listed) {
            listed = true;
            ResourcesPlugin.getWorkspace().addResourceChangeListener(watcher, IResourceChangeEvent.POST_CHANGE);
            WorkspaceFiles.models().forEach(model -> due.add(WorkspaceFiles.path(model)));
        }
        for (takeChanges(due); !due.isEmpty() && !monitor.isCanceled(); takeChanges(due)) {
            Path file = due.remove();
            try {
                check(file);
            } catch (CoreException | RuntimeException fault) {
                CspPlugin.log("Checking " + file, fault);
            }
        }
        return Status.OK_STATUS;
    }

    /** What is open goes first, so that typing is answered even while a large project is checked. */
    private void takeChanges(Deque<Path> due) {
        Set<Path> affected = new HashSet<>();
        for (Path file : List.copyOf(changed)) {
            changed.remove(file);
            results.values().stream()
                    .filter(result -> result.dependencies().include(file))
                    .forEach(result -> affected.add(result.file()));
            if (ModelFiles.isModel(file)) {
                affected.add(file);
            }
        }
        due.removeAll(affected);
        Set<Path> open = WorkspaceFiles.buffers().keySet();
        affected.stream().filter(open::contains).forEach(due::addFirst);
        affected.stream().filter(file -> !open.contains(file)).forEach(due::addLast);
    }

    private void check(Path file) throws CoreException {
        Checked checked;
        try {
            Snapshot snapshot = Snapshot.of(file, WorkspaceFiles.openTexts());
            checked = new Checked(
                    file, snapshot.text(), Finding.in(snapshot), Symbol.in(snapshot), snapshot.dependencies());
        } catch (FileException unreadable) {
            Finding finding = new Finding(true, IssueCodes.SYNTAX, unreadable.problem(), new Span(0, 0), 1, List.of());
            checked = new Checked(file, "", List.of(finding), List.of(), new Dependencies(Set.of()));
        }
        if (Files.exists(file)) {
            results.put(file, checked);
            Markers.show(checked);
            for (Consumer<Checked> listener : listeners) {
                listener.accept(checked);
            }
        } else {
            results.remove(file);
        }
    }

    private void resourcesChanged(IResourceChangeEvent event) {
        try {
            event.getDelta().accept(delta -> {
                boolean differs =
                        delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
                if (differs && delta.getResource() instanceof IFile file && file.getLocation() != null) {
                    changed(WorkspaceFiles.path(file));
                }
                return true;
            });
        } catch (CoreException failure) {
            CspPlugin.log("Following a change in the workspace", failure);
        }
    }
}
