package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.all;
import static org.csp.tests.workbench.User.await;
import static org.csp.tests.workbench.User.awaitWords;
import static org.csp.tests.workbench.User.begin;
import static org.csp.tests.workbench.User.choose;
import static org.csp.tests.workbench.User.command;
import static org.csp.tests.workbench.User.dialog;
import static org.csp.tests.workbench.User.field;
import static org.csp.tests.workbench.User.menu;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.press;
import static org.csp.tests.workbench.User.screenshot;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.type;
import static org.csp.tests.workbench.User.until;
import static org.csp.tests.workbench.User.window;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.dsl.ui.diagram.Sirius;
import org.csp.dsl.ui.launch.Output;
import org.csp.dsl.ui.launch.Settings;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.Test;

class LaunchTest extends WorkbenchCase {
    private final ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();

    @Test
    void theWizardMakesAProjectWhoseFirstExampleRuns() throws Exception {
        makeExampleProject();
        assertNoWarning(ResourcesPlugin.getWorkspace().getRoot().getProject("stations"));

        runAs();

        awaitWords(mapView(), "3 stations, within 12.");
        awaitWords(mapView(), "proven optimal");
        if (!Sirius.isInstalled()) {
            awaitWords(mapView(), "To open workshop.aird, install Sirius");
        }
        until("the summary", () -> console().contains("Docks: 3 stations"));
        IFolder results =
                ResourcesPlugin.getWorkspace().getRoot().getProject("stations").getFolder("workshop/results");
        assertTrue(results.getFile("workshop.json").exists()
                && results.getFile("workshop.aird").exists());
        URI model = URI.createFileURI(
                results.getFile("workshop.cspresult").getLocation().toString());
        assertEquals(
                "Results",
                new ResourceSetImpl()
                        .getResource(model, true)
                        .getContents()
                        .get(0)
                        .eClass()
                        .getName());
        assertFalse(Files.readString(Path.of("/proc/self/maps")).contains("z3java"), "Z3 was loaded in the workbench");
        for (IFile example : WorkspaceFiles.models()) {
            assertNotEquals(
                    IMarker.SEVERITY_ERROR,
                    example.findMaxProblemSeverity(IMarker.PROBLEM, true, 0),
                    example + " " + problems(example));
        }
        click(map(), 270, 290);
        awaitWords(mapView(), " to station ");
        screenshot("workbench", null);
    }

    @Test
    void aModelWithErrorsIsRefusedAndAnUnsavedCorrectionIsSavedAndRun() throws Exception {
        IFile file = write("lab.csp", LAB.replace("Dubins", "Dubin"));
        StyledText editor = open(file);

        runAs();
        Shell refusal = dialog("Problem Occurred");
        awaitWords(refusal, "lab.csp, line 8: there is no robot 'Dubin'");
        screenshot("refusal", refusal);
        press(refusal, "OK");
        until("the dialog to go", refusal::isDisposed);
        takeLogged("lab.csp cannot run");
        assertFalse(project.getFolder("results").exists());

        act(() -> window().forceActive());
        moveAfter(editor, "Dubin");
        type(editor, "s");
        runAs();
        awaitWords(mapView(), "proven optimal");
        assertEquals(LAB, text(file));
        assertEquals(1, launches.getLaunchConfigurations().length);
    }

    @Test
    void aRunThatFailsSaysWhyInADialogAndTheLog() throws Exception {
        Files.createDirectories(WorkspaceFiles.path(project).resolve("results/lab.aird"));
        open(write("lab.csp", LAB));

        runAs();

        Shell report = dialog("Problem Occurred");
        awaitWords(report, "lab.aird: error: this is a folder");
        press(report, "OK");
        takeLogged("The run of lab.csp failed");
    }

    @Test
    void theTabSetsTheRunAndTheSavedLaunchHoldsNoPathOfThisMachine() throws Exception {
        IFile file = write(
                "lab.csp",
                LAB
                        + "placement Small { workspace Cell  robot Turtlebot  minimize steps with 1 station }\nworkspace Cell { size 3 by 3 }\n");
        open(file);
        ILaunchConfigurationWorkingCopy fresh =
                launches.getLaunchConfigurationType(Settings.TYPE).newInstance(project, "lab");
        Settings.defaults("my site/lab.csp").saveTo(fresh);
        ILaunchConfiguration saved = fresh.doSave();
        begin(() -> DebugUITools.openLaunchConfigurationDialogOnGroup(
                window(), new StructuredSelection(saved), IDebugUIConstants.ID_RUN_LAUNCH_GROUP));
        Shell dialog = dialog("Run Configurations");
        awaitWords(dialog, "&Time limit:");

        Combo placements = field(dialog, "Placement:", Combo.class);
        until("the placements", () -> placements.indexOf("Small") > 0);
        choose(placements, "Small");
        choose(field(dialog, "Algorithm:", Combo.class), "core");
        Text limit = field(dialog, "Time limit:", Text.class);
        act(() -> limit.setText("soon"));
        until(
                "a complaint",
                () -> all(dialog, Text.class)
                        .anyMatch(text -> text.getText().contains("The time limit must be seconds")));
        act(() -> limit.setText("50"));
        press(dialog, "Constraints");
        press(dialog, "Every plan");
        act(() -> dialog.setBounds(100, 60, 1020, 730));
        screenshot("launch", dialog);
        press(dialog, "Run");

        awaitWords(mapView(), "1 step, with 1 station");
        assertTrue(text(project.getFile("results/lab-Small.json")).contains("\"plans\""));
        assertTrue(text(project.getFile("results/lab-Small.smt2")).contains("(check-sat)"));
        String stored = text(project.getFile("lab.launch"));
        assertTrue(stored.contains("value=\"core\"") && stored.contains("value=\"50\""), stored);
        assertFalse(stored.contains(Platform.getLocation().toString()), stored);
    }

    @Test
    void theScannedExampleRunsWithEveryExport() throws Exception {
        try (Stream<Path> files = Files.list(Path.of("../examples/workshop"))) {
            for (Path file : files.toList()) {
                Files.copy(file, WorkspaceFiles.path(project).resolve(file.getFileName()));
            }
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        open(project.getFile("workshop.csp"));
        ILaunchConfigurationWorkingCopy fresh =
                launches.getLaunchConfigurationType(Settings.TYPE).newInstance(null, "workshop");
        new Settings("my site/workshop.csp", "", "", "", "", "", "", EnumSet.range(Output.SVG, Output.POLICY))
                .saveTo(fresh);
        fresh.doSave();

        runAs();

        awaitWords(mapView(), "proven optimal");
        awaitWords(mapView(), "Keepout");
        awaitWords(mapView(), "Robot does not fit");
        for (String suffix : List.of("svg", "html", "csv", "docks.yaml", "docks.server.yaml", "policy.json")) {
            assertTrue(project.getFile("workshop." + suffix).exists(), suffix);
        }
        assertEquals(List.of(), problems(project.getFile("workshop.csp")));
        screenshot("scanned", null);
    }

    @Test
    void generateConstraintsWorksFromTheExplorer() throws Exception {
        IFile file = write(
                "tiny.csp",
                "workspace W { size 3 by 2 }\nplacement P { workspace W  robot Turtlebot  minimize stations within 1 step }\n");
        act(() -> ((ISetSelectionTarget) page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(file)));

        command("org.csp.generate");

        until(
                "the constraints, selected",
                () -> page().getSelection() instanceof IStructuredSelection selection
                        && project.getFile("results/tiny-P.smt2").equals(selection.getFirstElement()));
        assertTrue(text(project.getFile("results/tiny-P.smt2")).contains("(check-sat)"));
        act(() -> ((ISetSelectionTarget) page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(file)));
        runAs();
        awaitWords(mapView(), "1 station, within 1 step: proven optimal");
    }

    @Test
    void runAsIsInTheContextMenusOfTheExplorerAndOfTheEditor() throws Exception {
        IFile file = write("lab.csp", LAB);
        act(() -> ((ISetSelectionTarget) page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(file)));
        Tree explorer = await(
                "the selected file",
                () -> all(window(), Tree.class)
                        .filter(tree -> tree.isVisible()
                                && Stream.of(tree.getSelection()).anyMatch(row -> file.equals(row.getData())))
                        .findFirst());

        Menu menu = contextMenu(explorer, "explorer-menu");
        menu(menu, "Run As", "Station Placement");
        awaitWords(mapView(), "proven optimal");

        awaitResultsRead();

        Menu inEditor = contextMenu(open(file), "editor-menu");
        assertTrue(see(() -> {
            inEditor.notifyListeners(SWT.Show, new Event());
            boolean offered = Stream.of(inEditor.getItems())
                    .anyMatch(item -> item.getText().equals("&Run As"));
            inEditor.notifyListeners(SWT.Hide, new Event());
            return offered;
        }));
    }
}
