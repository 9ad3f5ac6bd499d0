package org.csp.dsl.ui.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.csp.dsl.ui.Workbenches;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.ui.PlatformUI;

/**
 * An {@code .aird} file in the workbench. Sirius must be installed. Its methods wait for their turns on the display's
 * thread, and report every failure with its cause.
 */
public final class Diagram {
    private static final int MOST_EDITORS = 4;

    private final IFile aird;

    /** Undoes {@link #hold}, for each session that it met. */
    private final Map<Foreign, Runnable> held = new HashMap<>();

    public Diagram(IFile aird) {
        this.aird = aird;
    }

    /** Unsaved changes would invite the user to save them over a run's new files. */
    void save() {
        inOneTurn("saved before the run", () -> Sirius.session(aird).ifPresent(Sirius::saveIfChanged));
    }

    /** Leaves what is open as it is while a run writes the files, since Sirius would merge the two results. */
    void hold() {
        inOneTurn("kept open during the run", () -> {
            // An editor that was not looked at since Eclipse started has no session yet, and so no layers.
            Tab.foremost(aird)
                    .filter(any -> aird.exists())
                    .map(any -> Sirius.load(aird))
                    .or(() -> Sirius.session(aird))
                    .ifPresent(session -> held.computeIfAbsent(session, Sirius::ignoreFiles));
        });
    }

    void release() {
        inOneTurn("kept open after the run", () -> held.values().forEach(Runnable::run));
    }

    /** Closes it without saving. */
    public void forget() {
        inOneTurn("closed", () -> {
            Tab.all(aird).forEach(Tab::close);
            Sirius.session(aird).ifPresent(Sirius::close);
        });
    }

    /**
     * Reads the files anew. Each editor keeps its place and its layers. This is one turn, so that the workbench does not
     * fold away a stack that is empty in between, and no key goes astray.
     *
     * @return whether one of its editors is in front
     */
    boolean refresh() {
        List<Tab> tabs = new ArrayList<>();
        inOneTurn("refreshed", () -> {
            tabs.addAll(Tab.all(aird));
            Map<String, List<String>> hidden = new HashMap<>();
            Sirius.session(aird).filter(any -> !tabs.isEmpty()).stream()
                    .flatMap(session -> Sirius.diagrams(session).stream())
                    .forEach(diagram -> hidden.put(Sirius.name(diagram), Sirius.hiddenLayers(diagram)));
            forget();
            if (!tabs.isEmpty()) {
                Foreign session = load();
                for (Foreign diagram : Sirius.diagrams(session)) {
                    Sirius.switchLayers(session, diagram, hidden.getOrDefault(Sirius.name(diagram), List.of()));
                }
                Sirius.saveIfChanged(session);
                reopen(session, tabs);
            }
        });
        return tabs.stream().anyMatch(Tab::isInFront);
    }

    /**
     * Opens the first few placements behind the other editors, unless some are open. The first then comes to the front,
     * unless the user has turned to something else.
     */
    void open(InputWatch user) {
        guarded("opened", () -> {
            WarmUp.startBundles();
            Foreign session = onDisplay(this::load);
            if (onDisplay(() -> Tab.all(aird).isEmpty())) {
                List<Foreign> first = onDisplay(() ->
                        Sirius.diagrams(session).stream().limit(MOST_EDITORS).toList());
                onDisplay(() -> Sirius.pictures(first.get(0)))
                        .forEach(picture -> inOneTurn("opened", () -> Sirius.decode(picture)));
                inOneTurn("opened", () -> first.forEach(diagram -> Tab.openBehind(Sirius.input(session, diagram))));
            }
            offer(user);
        });
    }

    /** Starting the editor takes a while. Keys that are pressed meanwhile arrive before the next turn, and count. */
    private void offer(InputWatch user) {
        for (Consumer<Tab> step : List.<Consumer<Tab>>of(Tab::start, Tab::activate)) {
            inOneTurn(
                    "opened",
                    () -> Tab.foremost(aird).filter(any -> user.isIdle()).ifPresent(step));
        }
    }

    /** Where no placement has kept its name, the first takes the first editor's place. */
    private static void reopen(Foreign session, List<Tab> tabs) {
        Map<String, Foreign> diagrams = new LinkedHashMap<>();
        Sirius.diagrams(session).forEach(diagram -> diagrams.put(Sirius.name(diagram), diagram));
        if (tabs.stream().map(Tab::name).noneMatch(diagrams::containsKey)) {
            diagrams.put(tabs.get(0).name(), Sirius.diagrams(session).get(0));
        }
        for (Tab tab : tabs) {
            Optional.ofNullable(diagrams.get(tab.name()))
                    .ifPresent(diagram -> tab.reopen(Sirius.input(session, diagram)));
        }
    }

    private Foreign load() {
        Foreign session = Sirius.load(aird);
        requireWhole(session, Sirius.diagrams(session));
        return session;
    }

    /** Sirius opens a damaged session without a word, and then shows an empty editor or none. */
    private void requireWhole(Foreign session, List<Foreign> diagrams) {
        List<String> faults = new ArrayList<>();
        for (Resource resource : session.call("getSessionResource")
                .as(Resource.class)
                .getResourceSet()
                .getResources()) {
            resource.getErrors()
                    .forEach(error ->
                            faults.add(resource.getURI().lastSegment() + " cannot be read: " + error.getMessage()));
        }
        if (diagrams.isEmpty()) {
            faults.add("it holds no diagram that Sirius can show");
        }
        for (Foreign diagram : diagrams) {
            if (!(diagram.call("getDescription").value() instanceof EObject description) || description.eIsProxy()) {
                faults.add("Sirius refuses the Station Placement viewpoint");
            } else if (!(diagram.call("getTarget").value() instanceof EObject target) || target.eIsProxy()) {
                faults.add("its result model, the .cspresult file beside it, is missing or of another run");
            }
        }
        if (!faults.isEmpty()) {
            forget();
            throw new IllegalStateException(faults.get(0));
        }
    }

    private void inOneTurn(String done, Runnable work) {
        PlatformUI.getWorkbench().getDisplay().syncExec(() -> guarded(done, work));
    }

    private static <T> T onDisplay(Supplier<T> work) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(work::get);
    }

    private void guarded(String done, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | LinkageError fault) {
            Throwable cause = fault;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            Workbenches.report(Status.error(
                    aird.getName() + " could not be " + done + ": "
                            + Objects.requireNonNullElse(cause.getMessage(), cause.toString())
                            + "\n\nRun the placement again to write it anew. It needs Sirius 7.4.1 or newer.",
                    fault));
        }
    }
}
