package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.all;
import static org.csp.tests.workbench.User.await;
import static org.csp.tests.workbench.User.awaitWords;
import static org.csp.tests.workbench.User.dialog;
import static org.csp.tests.workbench.User.field;
import static org.csp.tests.workbench.User.mouse;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.press;
import static org.csp.tests.workbench.User.screenshot;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.until;
import static org.csp.tests.workbench.User.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.csp.dsl.ui.MapWizard;
import org.csp.dsl.ui.map.MapCanvas;
import org.csp.formats.maps.Pose;
import org.csp.results.report.Colour;
import org.csp.results.report.Marks;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** From a map to docks that the user has put where they want them. */
class DocksTest extends MapCase {
    /** A room of 8 by 5 m in pixels of 0.1 m, with the map frame's origin at its corner. */
    private static final String ROOM = IntStream.range(0, 80 * 50)
            .mapToObj(pixel -> pixel % 80 % 79 == 0 || pixel / 80 % 49 == 0 ? "0" : "254")
            .collect(Collectors.joining(" ", "P2 80 50 255\n", "\n"));

    private static final String ROOM_YAML =
            "image: room.pgm\nresolution: 0.1\norigin: [0, 0, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n";

    private static final Pose OPEN_FLOOR = inWorkshop(Pose.at(9.5, 6.3));

    @Test
    void theWizardPlacesDocksThatSnapToWallsAndCanBePinned() throws Exception {
        write("room.pgm", ROOM);
        IFile map = write("room.yaml", ROOM_YAML);
        IFile params = write(
                "nav2.yaml", "global_costmap:\n  global_costmap:\n    ros__parameters:\n      robot_radius: 0.22\n");
        IProject made = project.getWorkspace().getRoot().getProject("docks");
        openWizard(MapWizard.ID);
        Shell wizard = dialog("New Station Placement Project from a Map");

        fill(wizard, "ROS map:", params);
        press(wizard, "Finish");
        until(
                "a complaint",
                () -> all(wizard, Text.class)
                        .anyMatch(text -> text.getText().strip().startsWith("nav2.yaml:")));
        assertFalse(made.exists()
                || Files.exists(made.getParent().getLocation().append("docks").toPath()));
        fill(wizard, "ROS map:", map);
        fill(wizard, "Nav2 parameters:", params);
        act(() -> all(wizard, Spinner.class).forEach(stations -> stations.setSelection(1)));
        press(wizard, "Finish");

        awaitWords(mapView(), " m, with 1 station");
        awaitWords(mapView(), "Charger\nDocked robot\nWay in");
        assertNoWarning(made);
        String model = text(made.getFile("docks.csp"));
        assertTrue(model.contains("map \"room.yaml\"") && model.contains("radius 0.22 m"), model);
        StyledText editor = see(() -> (StyledText) page().getActiveEditor().getAdapter(Control.class));
        Pose dock = selectFirstDock();

        hold(10 * dock.x(), 10 * dock.y(), 40, 25);
        awaitWords(mapView(), "No station can stand here: ");
        assertTrue(see(() -> words(mapView())).matches("(?s).*stand here: [^\n]*wall.*"));
        moveTo(9, 25);
        release(9, 25);
        awaitWords(mapView(), "Now: worst case 8.");
        keys('p');

        // The wall's 0.1 m, the charger's 0.2 m and the robot's radius.
        until(
                "the pinned dock",
                () -> editor.getText()
                        .matches("(?s).*\n    existing \\(0\\.52 m, 2\\.[45]\\d* m\\) facing -?3\\.14\\d* rad\n}\n"));
        awaitWords(mapView(), " exists. ");
        awaitWords(mapView(), "Now: worst case 8.");
        awaitNoProblem(made.getFile("docks.csp"));
    }

    @Test
    void aPlaceForbiddenOnTheScanFaultsItsDockUntilTheNextRunMovesIt() throws Exception {
        makeExampleProject();
        StyledText editor = see(() -> (StyledText) page().getActiveEditor().getAdapter(Control.class));
        runAs();
        awaitWords(mapView(), "3 stations, within 12.");
        awaitWords(mapView(), "proven optimal");
        Pose before = inWorkshop(selectFirstDock());

        keys('f');
        drag(before.x() - 25, before.y() - 25, before.x() + 25, before.y() + 25);

        until("the new line", () -> editor.getSelectionText().matches("forbid \\(.+ m, .+ m\\) to \\(.+ m, .+ m\\)"));
        awaitWords(mapView(), "This result is older than the model.");
        awaitWords(mapView(), "1 dock that cannot be built");
        screenshot("forbid", null);
        keys('r');
        until("a new result", () -> words(mapView()).matches("(?s)(?!.*(older than|Running)).*proven optimal.*"));
        Pose after = inWorkshop(selectFirstDock());
        assertTrue(after.distanceTo(before) > 25, after + " is near " + before);

        inDarkTheme(() -> {
            hold(after.x(), after.y(), OPEN_FLOOR.x(), OPEN_FLOOR.y());
            awaitWords(mapView(), "No station can stand here: ");
            screenshot("dark dock", null);
            release(OPEN_FLOOR.x(), OPEN_FLOOR.y());
        });
    }

    @Test
    void aDockIsDraggedByItsNumber() throws Exception {
        write("room.pgm", ROOM);
        write("room.yaml", ROOM_YAML);
        preview(write("room.csp", """
                workspace Room { map "room.yaml" }
                robot Tug { like GridRobot  radius 0.2 m }
                dock Bay { width 0.5 m  depth 0.2 m }
                placement One { workspace Room  robot Tug  dock Bay  minimize distance with 1 station }
                """));
        keys('r');
        awaitWords(mapView(), " m, with 1 station");
        Pose before = selectFirstDock();
        keys(SWT.ESC, '-', '-', '-');
        MapCanvas map = map();
        Point dock = pixel(10 * before.x(), 10 * before.y());
        Point corner = pixel(0, 0);
        Point number = await("the number", () -> numberOn(map));
        assertTrue(Math.hypot(number.x - dock.x, number.y - dock.y) > 16, number + " is on the dock at " + dock);

        Point to = new Point(number.x + pixel(20, 0).x - corner.x, number.y);
        mouse(map, SWT.MouseDown, number, 1);
        mouse(map, SWT.MouseMove, to, 0);
        awaitWords(mapView(), "Now: worst case");
        assertEquals(corner, pixel(0, 0));
        mouse(map, SWT.MouseUp, to, 1);
        screenshot("by-number", null);
        Pose after = selectFirstDock();
        assertEquals(before.x() + 2, after.x(), 0.25);
        assertEquals(before.y(), after.y(), 0.01);
    }

    /** The middle of the only disc on the map that has a station's colour and is as large as a number's. */
    private static Optional<Point> numberOn(MapCanvas map) {
        ImageData screen = painted(map);
        RGB station = new RGB(
                Colour.STATION.light() >> 16, Colour.STATION.light() >> 8 & 0xFF, Colour.STATION.light() & 0xFF);
        List<Pose> ring = Marks.circle(Pose.ORIGIN, 7);
        for (int y = 8; y < screen.height - 8; y++) {
            for (int x = 8; x < screen.width - 8; x++) {
                Point middle = new Point(x, y);
                if (ring.stream()
                        .allMatch(by -> station.equals(screen.palette.getRGB(
                                screen.getPixel(middle.x + (int) by.x(), middle.y + (int) by.y()))))) {
                    return Optional.of(middle);
                }
            }
        }
        return Optional.empty();
    }

    /** Its position in metres. */
    private static Pose selectFirstDock() {
        focusMap();
        keys(SWT.ESC, 'n');
        MatchResult dock = await(
                "the dock",
                () -> Pattern.compile("Station 1 at \\((.+?) m, (.+?) m\\)")
                        .matcher(words(mapView()))
                        .results()
                        .findFirst());
        return Pose.at(Double.parseDouble(dock.group(1)), Double.parseDouble(dock.group(2)));
    }

    /** From metres to the grid of the example's scan. */
    private static Pose inWorkshop(Pose metres) {
        return Pose.at((metres.x() + 3.6) / 0.05, (metres.y() + 7) / 0.05);
    }

    private static void fill(Shell wizard, String label, IFile file) {
        Text field = field(wizard, label, Text.class);
        act(() -> field.setText(file.getLocation().toOSString()));
    }
}
