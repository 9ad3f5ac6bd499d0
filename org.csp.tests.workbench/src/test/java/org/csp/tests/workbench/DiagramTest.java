package org.csp.tests.workbench;

import static org.csp.tests.workbench.Diagrams.awaitDiagram;
import static org.csp.tests.workbench.Diagrams.bounds;
import static org.csp.tests.workbench.Diagrams.canvas;
import static org.csp.tests.workbench.Diagrams.edges;
import static org.csp.tests.workbench.Diagrams.node;
import static org.csp.tests.workbench.Diagrams.nodes;
import static org.csp.tests.workbench.Diagrams.pressTool;
import static org.csp.tests.workbench.Diagrams.properties;
import static org.csp.tests.workbench.Diagrams.showProperties;
import static org.csp.tests.workbench.Diagrams.switchLayer;
import static org.csp.tests.workbench.Diagrams.viewer;
import static org.csp.tests.workbench.Diagrams.zoom;
import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.all;
import static org.csp.tests.workbench.User.awaitWords;
import static org.csp.tests.workbench.User.dialog;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.press;
import static org.csp.tests.workbench.User.screenshot;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.dsl.ui.diagram.Diagram;
import org.csp.dsl.ui.diagram.Foreign;
import org.csp.dsl.ui.map.MapView;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramTest extends SiriusCase {
    @Test
    void theWizardsExampleOpensSavedAndFittedAndStaysFitted() throws Exception {
        makeExampleProject();
        open(ResourcesPlugin.getWorkspace().getRoot().getProject("stations").getFile("warehouse.csp"));
        runAs();
        IEditorPart editor = awaitDiagram("Chargers", null);

        awaitFitted(editor);
        assertFalse(see(editor::isDirty));
        assertEquals(List.of("dock_1", "dock_2", "dock_3", "dock_4"), labels(editor, "stations"));
        double small = see(() -> zoom(editor).call("getZoom").as(Double.class));
        act(() -> page().toggleZoom(page().getReference(editor)));
        until("a larger diagram", () -> zoom(editor).call("getZoom").as(Double.class) > small);
        awaitFitted(editor);
    }

    @Test
    void itShowsTheWholeResultAndEachShapesFigures() throws Exception {
        IEditorPart editor = run(write("depot.csp", DEPOT), "Shared");
        awaitFitted(editor);

        assertFalse(see(editor::isDirty));
        awaitColour(editor, 11.5, 3.5, WALL);
        assertNotEquals(colour(editor, 1.5, 11.5), colour(editor, 22.5, 11.5));
        assertTrue(labels(editor, "overlays").containsAll(List.of("Doors", "Office")));
        assertTrue(labels(editor, "legend")
                .containsAll(
                        List.of("longest plans of Picker", "longest plans of Tugger", "no station allowed", "2 m")));
        assertEquals(
                2,
                see(() -> edges(editor).stream()
                                .map(edge -> edge.call("getFigure")
                                        .call("getForegroundColor")
                                        .as(Color.class)
                                        .getRGB())
                                .collect(Collectors.toSet()))
                        .size());

        showProperties();
        Diagrams.click(editor, at(editor, 21.5, 1.5));
        awaitProperty("Name", "Office");
        awaitProperty("Free floor", "5 square metres");
        Diagrams.click(editor, at(editor, 11.5, 3.5));
        awaitProperty("Robots", "Picker, Tugger");
        act(() -> viewer(editor).call("select", edges(editor).get(0)));
        awaitProperty("Robot", "Picker");
        Diagrams.click(editor, at(editor, 0.5, 6.5));
        awaitProperty("Position", "(0.25 m, 3.25 m)");
        assertTrue(see(() -> properties().keySet()).containsAll(Set.of("Service area", "Worst case in its area")));
        screenshot("diagram", null);
    }

    @Test
    void aRunFromTheStationMapLeavesTheFocusThereAndItsDiagramOpensOnRequest() throws Exception {
        MapCase.preview(write("depot.csp", DEPOT));

        MapCase.keys('r');
        awaitWords(mapView(), "proven optimal");
        awaitResultsRead();

        assertTrue(see(() -> page().getActivePart() instanceof MapView && page().getEditorReferences().length == 1));
        doubleClick(project.getFile("results/depot.cspresult"));
        awaitFitted(awaitDiagram("Shared", null));
    }

    @Test
    void layersSwitchAndComeBackInPlace() throws Exception {
        IEditorPart editor = run(write("depot.csp", DEPOT), "Shared");
        awaitFitted(editor);
        Map<Object, Rectangle> before = places(editor);
        RGB area = colour(editor, 22.5, 11.5);

        switchLayer(editor, "Service areas");
        awaitColour(editor, 22.5, 11.5, FLOOR);
        List.of("Zones", "Plans", "Stations", "Legend").forEach(layer -> switchLayer(editor, layer));
        until(
                "the floor alone",
                () -> nodes(editor).size() == 1 + nodes(editor, "captions").count()
                        && edges(editor).isEmpty());

        List.of("Stations", "Legend", "Plans", "Zones", "Service areas").forEach(layer -> switchLayer(editor, layer));
        awaitColour(editor, 22.5, 11.5, area);
        until("every shape in its place", () -> places(editor).equals(before));
        assertEquals(6, see(() -> edges(editor).size()));
        awaitColour(editor, 0.5, 6.5, new RGB(39, 76, 114));
    }

    @Test
    void itExportsAsAnImage(@TempDir Path folder) throws Exception {
        IEditorPart editor = run(write("depot.csp", DEPOT), "Shared");
        act(() -> page().toggleZoom(page().getReference(editor)));
        Path png = folder.resolve("depot.png");

        pressTool(editor, "Export diagram as image");
        Shell export = dialog("Export");
        List<Combo> fields = see(() -> all(export, Combo.class).toList());
        User.choose(fields.get(1), "PNG");
        act(() -> fields.get(0).setText(png.toString()));
        press(export, "OK");

        until("the image", () -> Files.exists(png) && Files.size(png) > 0 && export.isDisposed());
        User.awaitNoDialog();
        ImageData image = new ImageData(png.toString());
        long walls = IntStream.range(0, image.width * image.height)
                .filter(index ->
                        WALL.equals(image.palette.getRGB(image.getPixel(index % image.width, index / image.width))))
                .count();
        assertTrue(walls > image.width * image.height / 20, walls + " pixels of wall");
    }

    @Test
    void aSecondRunReplacesAnOpenAndChangedDiagram() throws Exception {
        IFile model = write("depot.csp", DEPOT);
        IEditorPart first = run(model, "Shared");
        switchLayer(first, "Legend");
        until("unsaved changes", first::isDirty);
        act(() -> zoom(first).call("setZoom", 3.0));

        write("depot.csp", DEPOT.replace("3 stations", "2 stations").replace("(10, 2) to (13, 5)", "(6, 3)"));
        open(model);
        runAs();
        IEditorPart second = awaitDiagram("Shared", first);

        awaitFitted(second);
        assertFalse(see(second::isDirty));
        assertEquals(List.of("dock_1", "dock_2"), labels(second, "stations"));
        awaitColour(second, 6.5, 3.5, WALL);
        assertNotEquals(WALL, colour(second, 11.5, 2.5));
        assertEquals(2, see(() -> page().getEditorReferences().length));
    }

    @Test
    void eachPlacementGetsAnEditorAndAnInfeasibleOneShowsItsCause() throws Exception {
        String tooFew = "placement None { workspace Depot  robot Picker  minimize steps with 0 stations }\n";

        IEditorPart first = run(write("depot.csp", tooFew + DEPOT), "None");

        awaitFitted(first);
        assertFalse(see(first::isDirty));
        assertFalse(labels(first, "unserved").isEmpty());
        screenshot("infeasible diagram", null);
        assertEquals(
                Set.of("depot.csp", "None", "Shared"),
                see(() -> Stream.of(page().getEditorReferences())
                        .map(editor -> editor.getTitle())
                        .collect(Collectors.toSet())));
    }

    /** Names and the legend are black. */
    @Test
    void thePageStaysWhiteInTheDarkTheme() throws Exception {
        inDarkTheme(() -> {
            IEditorPart editor = run(write("depot.csp", DEPOT), "Shared");
            awaitFitted(editor);

            awaitColour(editor, 11.5, 3.5, WALL);
            screenshot("dark diagram", null);
            assertEquals(new RGB(254, 254, 254), colour(editor, 23.5, -0.3));
        });
    }

    @Test
    void deleteRemovesNothing() throws Exception {
        IEditorPart editor = run(write("depot.csp", DEPOT), "Shared");
        requireIndelible(editor);
    }

    @Test
    void aResultOpensInAnotherProjectWithItsOwnZoom() throws Exception {
        IEditorPart first = run(write("depot.csp", DEPOT), "Shared");
        act(() -> zoom(first).call("setZoom", 3.0));
        new Diagram(project.getFile("results/depot.aird")).forget();
        project.move(IPath.fromOSString("/renamed"), true, null);
        IProject renamed = ResourcesPlugin.getWorkspace().getRoot().getProject("renamed");

        doubleClick(renamed.getFile("results/depot.cspresult"));

        IEditorPart second = awaitDiagram("Shared", first);
        awaitFitted(second);
        awaitColour(second, 11.5, 3.5, WALL);
    }

    @Test
    void aDiagramOfFormat1OpensInPlaceWithNoLineForATurn() throws Exception {
        IEditorPart editor = openStoredDiagram();

        awaitFitted(editor);
        screenshot("stored diagram", null);
        Rectangle floor = see(() -> bounds(nodes(editor, "floor").findFirst().orElseThrow()));
        Rectangle station = see(() -> bounds(node(editor, "1")));
        assertEquals(5.0, (double) floor.width / station.width, 0.2);
        assertEquals(floor.y + floor.height, station.y + station.height, 2);
        assertEquals(4, see(() -> edges(editor).size()), "four of the eight primitives are turns on the spot");
        act(() -> editor.doSave(new NullProgressMonitor()));
        until("the saved diagram", () -> !editor.isDirty());
        requireIndelible(editor);
    }

    @Test
    void aDamagedResultIsReportedWithItsCause() throws Exception {
        run(write("depot.csp", DEPOT), "Shared");
        new Diagram(project.getFile("results/depot.aird")).forget();
        String diagram = text(project.getFile("results/depot.aird"));
        String model = text(project.getFile("results/depot.cspresult"));

        write("results/depot.cspresult", model.substring(0, model.length() / 2));
        requireReported("depot.cspresult cannot be read");
        write("results/depot.cspresult", model.replaceAll("(?s)<placements .*</placements>", ""));
        requireReported("is missing or of another run");
        write("results/depot.cspresult", model);
        write("results/depot.aird", diagram.replace("StationPlacement", "Other"));
        requireReported("viewpoint");
        write("results/depot.aird", diagram.substring(0, diagram.length() / 2));
        requireReported("depot.aird");
    }

    private void requireReported(String cause) {
        doubleClick(project.getFile("results/depot.cspresult"));
        Shell report = dialog("Problem Occurred");
        awaitWords(report, "depot.aird could not be opened");
        awaitWords(report, cause);
        screenshot("diagram failure", report);
        press(report, "OK");
        until("the dialog to go", report::isDisposed);
        takeLogged(cause);
    }

    /** Presses Delete on each shape and line, and on all at once. */
    private static void requireIndelible(IEditorPart editor) {
        List<Foreign> parts = see(() ->
                Stream.concat(nodes(editor).stream(), edges(editor).stream()).toList());
        act(() -> page().activate(editor));
        for (Foreign part : parts) {
            act(() -> viewer(editor).call("select", part));
            pressDelete(editor);
        }
        parts.forEach(part -> act(() -> viewer(editor).call("appendSelection", part)));
        pressDelete(editor);

        assertEquals(
                parts.size(), see(() -> nodes(editor).size() + edges(editor).size()));
        assertFalse(see(editor::isDirty));
    }

    private static void pressDelete(IEditorPart editor) {
        Event key = new Event();
        key.character = SWT.DEL;
        key.keyCode = SWT.DEL;
        act(() -> canvas(editor).notifyListeners(SWT.KeyDown, key));
        act(() -> {
            IAction delete =
                    editor.getEditorSite().getActionBars().getGlobalActionHandler(ActionFactory.DELETE.getId());
            if (delete.isEnabled()) {
                delete.run();
            }
        });
    }

    private static void awaitProperty(String name, String value) {
        until(name + " in the Properties view", () -> value.equals(properties().get(name)));
    }
}
