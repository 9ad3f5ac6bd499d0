package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.all;
import static org.csp.tests.workbench.User.awaitWords;
import static org.csp.tests.workbench.User.choose;
import static org.csp.tests.workbench.User.colourAt;
import static org.csp.tests.workbench.User.command;
import static org.csp.tests.workbench.User.menu;
import static org.csp.tests.workbench.User.mouse;
import static org.csp.tests.workbench.User.screenshot;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.type;
import static org.csp.tests.workbench.User.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.dsl.ui.map.MapCanvas;
import org.csp.solver.Cell;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

class MapViewTest extends WorkbenchCase {
    @Test
    void aPreviewFollowsTheTyping() throws Exception {
        StyledText editor = open(write("lab.csp", LAB));

        menu(see(editor::getMenu), "Preview Workspace");
        awaitWords(mapView(), "12 by 8 cells, 88 free");
        moveAfter(editor, "(5, 5)");
        type(editor, "\nobstacle (0, 0)");

        awaitWords(mapView(), "12 by 8 cells, 87 free");
        MapCanvas map = map();
        until(
                "the new obstacle",
                () -> colour(map, 0, 0).equals(colour(map, 4, 2))
                        && !colour(map, 0, 0).equals(colour(map, 0, 7)));
    }

    @Test
    void aClickShowsThePlanInEachConfigurationAndEachLayerHasItsLegend() throws Exception {
        open(write(
                "lab.csp",
                LAB
                        + LAB.substring(LAB.indexOf("placement"))
                                .replace("Fewest", "All")
                                .replace("Dubins", "Quadcopter  start all")));
        runAs();
        Composite view = mapView();
        awaitWords(view, "proven optimal");
        List<Combo> choices = see(() -> all(view, Combo.class).toList());

        click(map(), 11, 7);
        choose(choices.get(3), "east");
        awaitWords(view, "Not a start state. No station can be reached from here.");
        choose(choices.get(3), "west");
        awaitWords(view, " to station ");
        click(map(), 4, 2);
        awaitWords(view, "(4, 2) is blocked.");

        choose(choices.get(1), "Steps to a station");
        awaitWords(view, "0 to 8 steps");
        choose(choices.get(1), "States left out");
        awaitWords(view, "Some states left out");
        screenshot("left-out", view);
        choose(choices.get(0), "All");
        awaitWords(view, "Infeasible: ");
        awaitWords(view, "Missed");
        screenshot("infeasible", view);
    }

    @Test
    void aScannedMapShowsMetresAndWhyCellsAreBlocked() throws Exception {
        write("scan.pgm", "P2 4 2 255\n254 254 0 254\n254 254 205 0\n");
        write(
                "scan.yaml",
                "image: scan.pgm\nresolution: 0.5\norigin: [10, 20, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n");
        open(write("scan.csp", "workspace Scan { map \"scan.yaml\" }"));

        command("org.csp.preview");

        awaitWords(mapView(), "Unknown\nOutside the area");
        click(map(), 1, 0);
        awaitWords(mapView(), "(1, 0) at (10.75 m, 20.25 m) is free.");
    }

    @Test
    void aResultShowsItsWarningsAndWhatItsBoundRestsOn() throws Exception {
        open(write(
                "split.csp",
                "workspace Split { size 12 by 8  obstacle (7, 0) to (7, 7)  area largest }\n"
                        + "placement P { workspace Split  robot Turtlebot  minimize stations within 20 steps }\n"));

        runAs();

        awaitWords(mapView(), "Warning: 32 cells of the floor's 88 (36%) are left out");
        awaitWords(mapView(), "Bound: at least 1 station; checked by the verifier");
        screenshot("warning", mapView());
    }

    @Test
    void aMillionCellsZoomAndPanInBothThemes() throws Exception {
        String racks = IntStream.range(0, 96)
                .mapToObj(i -> "    obstacle (" + (60 + i % 4 * 230) + ", " + (30 + i / 4 * 40) + ") to ("
                        + (250 + i % 4 * 230) + ", " + (42 + i / 4 * 40) + ")\n")
                .collect(Collectors.joining());
        StyledText editor = open(write(
                "plant.csp",
                "// A distribution centre.\nplacement Docks {\n    workspace Plant\n    robot Turtlebot\n    minimize stations within 260 steps\n}\n\n"
                        + "workspace Plant {\n    size 1000 by 1000\n" + racks + "}\n"));
        runAs();
        until("an answer", () -> console().contains("Docks: best ") || console().contains("stations, within"));
        DebugPlugin.getDefault().getLaunchManager().getLaunches()[0].terminate();
        awaitWords(mapView(), "stations, within");
        MapCanvas map = map();
        Point middle = see(() -> map.viewport().centre(new Cell(500, 500)));
        Cell under = see(() -> map.viewport().cellAt(middle.x, middle.y));
        screenshot("large", null);

        IntStream.range(0, 16).forEach(notch -> mouse(map, SWT.MouseWheel, middle, 3));
        assertTrue(see(() -> map.viewport().scale()) > 10);
        assertTrue(Math.abs(see(() -> map.viewport().cellAt(middle.x, middle.y)).x() - under.x()) <= 1);
        Point before = see(() -> map.viewport().centre(under));
        mouse(map, SWT.MouseDown, middle, 1);
        mouse(map, SWT.MouseMove, new Point(middle.x + 90, middle.y - 40), 0);
        mouse(map, SWT.MouseUp, new Point(middle.x + 90, middle.y - 40), 1);
        assertEquals(
                new Point(before.x + 90, before.y - 40),
                see(() -> map.viewport().centre(under)));

        IntStream.range(0, 16).forEach(notch -> mouse(map, SWT.MouseWheel, middle, -3));
        if (Boolean.getBoolean("csp.benchmark")) {
            Frames.report(map);
        }
        Event fit = new Event();
        fit.character = '0';
        act(() -> map.notifyListeners(SWT.KeyDown, fit));
        // With Sirius the diagram opens over the model, whose colours change only when it is painted.
        open(project.getFile("plant.csp"));
        until("dark obstacles", () -> rackBrightness(map) < 0.5);
        inDarkTheme(() -> {
            until("light obstacles", () -> rackBrightness(map) > 0.5);
            until(
                    "light keywords",
                    () -> editor.getStyleRangeAtOffset(editor.getText().indexOf("placement"))
                                    .foreground
                                    .getRGB()
                                    .getHSB()[2]
                            > 0.8);
            choose(see(() -> all(map.getParent(), Combo.class).toList().get(1)), "Steps to a station");
            click(map, 30, 500);
            screenshot("dark", null);
        });
    }

    /** The median of several, since a station's mark may cover one. */
    private static float rackBrightness(MapCanvas map) {
        return Stream.of(150, 380, 610)
                .map(x -> colour(map, x, 36).getHSB()[2])
                .sorted()
                .toList()
                .get(1);
    }

    private static RGB colour(MapCanvas map, int x, int y) {
        return colourAt(map, map.viewport().centre(new Cell(x, y)));
    }
}
