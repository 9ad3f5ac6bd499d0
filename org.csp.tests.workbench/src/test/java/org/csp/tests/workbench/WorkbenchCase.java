package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.all;
import static org.csp.tests.workbench.User.await;
import static org.csp.tests.workbench.User.begin;
import static org.csp.tests.workbench.User.dialog;
import static org.csp.tests.workbench.User.display;
import static org.csp.tests.workbench.User.menu;
import static org.csp.tests.workbench.User.mouse;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.press;
import static org.csp.tests.workbench.User.screenshot;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.strike;
import static org.csp.tests.workbench.User.until;
import static org.csp.tests.workbench.User.window;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.dsl.ui.ExamplesWizard;
import org.csp.dsl.ui.Perspective;
import org.csp.dsl.ui.diagram.Diagram;
import org.csp.dsl.ui.diagram.Sirius;
import org.csp.dsl.ui.map.MapCanvas;
import org.csp.dsl.ui.map.MapView;
import org.csp.solver.Cell;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an empty project in a tidy workbench, and fails it if our code logs an error. */
abstract class WorkbenchCase {
    static final String LAB = """
            workspace Lab {
                size 12 by 8
                obstacle (4, 2) to (5, 5)
            }

            placement Fewest {
                workspace Lab
                robot Dubins
                minimize stations within 8 steps
            }
            """;

    final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("my site");

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        boolean ours = status.getPlugin().startsWith("org.csp")
                || status.getException() != null
                        && Stream.of(status.getException().getStackTrace())
                                .anyMatch(frame -> frame.getClassName().startsWith("org.csp.dsl"));
        if (ours && status.getSeverity() == IStatus.ERROR && !(status.getException() instanceof CoreException)) {
            errors.add(status);
        }
    };

    @BeforeEach
    void openProject() throws CoreException {
        Platform.addLogListener(log);
        ErrorDialog.AUTOMATED_MODE = false;
        act(() -> {
            window().setBounds(display().getBounds());
            window().forceActive();
            PlatformUI.getWorkbench().showPerspective(Perspective.ID, page().getWorkbenchWindow());
        });
        project.create(null);
        project.open(null);
    }

    @AfterEach
    void tidy() throws CoreException {
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        for (ILaunch launch : launches.getLaunches()) {
            launch.terminate();
            launch.terminate();
        }
        until(
                "launches to end",
                () -> Stream.of(launches.getLaunches())
                        .flatMap(launch -> Stream.of(launch.getProcesses()))
                        .allMatch(IProcess::isTerminated));
        launches.removeLaunches(launches.getLaunches());
        for (ILaunchConfiguration saved : launches.getLaunchConfigurations()) {
            saved.delete();
        }
        // Sirius would ask about unsaved changes, and a result may still be on its way to an editor.
        awaitResultsRead();
        if (Sirius.isInstalled()) {
            ResourcesPlugin.getWorkspace().getRoot().accept(resource -> {
                if (resource instanceof IFile file && "aird".equals(file.getFileExtension())) {
                    new Diagram(file).forget();
                }
                return true;
            });
        }
        act(() -> {
            if (page().isPageZoomed()) {
                page().zoomOut();
            }
            Stream.of(window().getShells())
                    .filter(shell -> !shell.isDisposed()
                            && shell.isVisible()
                            && !shell.getText().contains("limbo"))
                    .forEach(Shell::close);
            page().closeAllEditors(false);
            page().hideView(page().findView(MapView.ID));
        });
        ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
    }

    static void awaitResultsRead() {
        until(
                "the results to be read",
                () -> Stream.of(Job.getJobManager().find(null))
                        .noneMatch(job -> job.getName().startsWith("Reading the results")));
        act(() -> {});
    }

    /** Takes an error that the test expects out of those logged. */
    void takeLogged(String words) {
        until(
                "the logged error " + words,
                () -> errors.removeIf(error -> error.getMessage().contains(words)));
    }

    /** Through the wizard, in place of the empty project. */
    void makeExampleProject() throws CoreException {
        project.delete(true, null);
        openWizard(ExamplesWizard.ID);
        press(dialog("New Station Placement Project"), "Finish");
        until(
                "the example",
                () -> page().getActivePart() instanceof IEditorPart editor
                        && editor.getTitle().equals("workshop.csp"));
    }

    static void openWizard(String id) {
        begin(() -> {
            IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                    .getNewWizardRegistry()
                    .findWizard(id)
                    .createWizard();
            wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
            new WizardDialog(window(), wizard).open();
        });
    }

    IFile write(String name, String text) throws CoreException, IOException {
        Files.writeString(project.getFile(name).getLocation().toPath(), text);
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        return project.getFile(name);
    }

    static StyledText open(IFile file) {
        return see(() -> (StyledText) IDE.openEditor(page(), file).getAdapter(Control.class));
    }

    /** Puts the cursor right after a text. */
    static void moveAfter(StyledText editor, String text) {
        act(() -> ((ITextEditor) page().getActiveEditor())
                .selectAndReveal(editor.getText().indexOf(text) + text.length(), 0));
    }

    static List<String> problems(IResource resource) throws CoreException {
        return Stream.of(resource.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }

    static void awaitProblem(IFile file, String text) {
        until("the problem " + text, () -> problems(file).stream().anyMatch(message -> message.contains(text)));
    }

    static void awaitNoProblem(IFile file) {
        until("no problem in " + file.getName(), () -> problems(file).isEmpty());
    }

    /** Run As > Station Placement, on whatever has the focus. */
    static void runAs() {
        menu(see(() -> window().getMenuBar()), "Run", "Run As", "Station Placement");
    }

    /** Opens a control's menu with Shift+F10, takes its picture, and closes it again. */
    static Menu contextMenu(Control control, String picture) {
        until("the focus", () -> control.setFocus() && control.isFocusControl());
        Menu menu = see(control::getMenu);
        strike(SWT.SHIFT | SWT.F10);
        until("the context menu", menu::isVisible);
        screenshot(picture, null);
        act(() -> menu.setVisible(false));
        return menu;
    }

    /** Eclipse looks at a new project's encoding in the background. */
    static void assertNoWarning(IProject made) throws CoreException {
        until(
                "Eclipse's checks",
                () -> Stream.of(Job.getJobManager().find(null))
                        .noneMatch(job -> job.getClass().getSimpleName().equals("ValidateProjectEncoding")));
        assertEquals("UTF-8", made.getDefaultCharset(false));
        assertEquals(List.of(), problems(made));
    }

    static MapCanvas map() {
        return await(
                "the map",
                () -> all(window(), MapCanvas.class).filter(Control::isVisible).findFirst());
    }

    static Composite mapView() {
        MapCanvas map = map();
        return see(map::getParent);
    }

    static void click(MapCanvas map, int x, int y) {
        Point at = see(() -> map.viewport().centre(new Cell(x, y)));
        mouse(map, SWT.MouseDown, at, 1);
        mouse(map, SWT.MouseUp, at, 1);
    }

    static void inDarkTheme(User.Deed steps) throws Exception {
        IThemeEngine themes = see(() -> PlatformUI.getWorkbench().getService(IThemeEngine.class));
        String before = see(() -> themes.getActiveTheme().getId());
        act(() -> themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false));
        try {
            steps.run();
        } finally {
            act(() -> themes.setTheme(before, false));
        }
    }

    static String console() {
        return Stream.of(ConsolePlugin.getDefault().getConsoleManager().getConsoles())
                .filter(TextConsole.class::isInstance)
                .map(console -> ((TextConsole) console).getDocument().get())
                .collect(Collectors.joining());
    }

    static String text(IFile file) throws IOException {
        return Files.readString(file.getLocation().toPath());
    }
}
