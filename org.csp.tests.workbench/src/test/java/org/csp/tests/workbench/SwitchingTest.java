package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.all;
import static org.csp.tests.workbench.User.await;
import static org.csp.tests.workbench.User.awaitWords;
import static org.csp.tests.workbench.User.command;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.screenshot;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.until;
import static org.csp.tests.workbench.User.window;
import static org.csp.tests.workbench.User.words;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.csp.dsl.ui.map.MapView;
import org.csp.dsl.ui.robot.PosterCanvas;
import org.csp.dsl.ui.robot.RobotView;
import org.csp.solver.Cell;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.part.ViewPart;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The views follow the editor from model to model, and each model keeps its last result. */
class SwitchingTest extends MapCase {
    /** The one best station is on (4, 4). */
    private static final String SQUARE = """
            workspace Square { size 9 by 9 }
            placement Middle { workspace Square  robot Turtlebot  minimize steps with 1 station }
            """;

    private static final String SQUARE_ANSWER = "4 steps, with 1 station: proven optimal";
    private static final String STALE = "This result is older than the model.";

    @AfterEach
    void hideTheRobotView() {
        act(() -> page().hideView(page().findView(RobotView.ID)));
    }

    @Test
    void eachModelComesBackWithItsResultAndItsMoves() throws Exception {
        IFile square = write("square.csp", SQUARE);
        IFile small = write("small.csp", SQUARE.replace("9 by 9", "5 by 5"));
        run(square, SQUARE_ANSWER);
        awaitName(MapView.ID, square);

        open(small);
        awaitName(MapView.ID, small);
        awaitWords(mapView(), "Preview: 5 by 5");
        run(small, "2 steps, with 1 station");

        open(square);
        awaitName(MapView.ID, square);
        awaitWords(mapView(), SQUARE_ANSWER);
        focusMap();
        drag(4.5, 4.5, 7.5, 4.5);
        awaitWords(mapView(), "Now: worst case 7 steps. Optimum: worst case 4 steps.");
        screenshot("switched", null);

        open(small);
        awaitWords(mapView(), "2 steps, with 1 station");
        assertFalse(see(() -> words(mapView())).matches("(?s).*(Now: |Station 1 at).*"));
        focusMap();
        assertFalse(see(SwitchingTest::canUndo));
        open(square);
        awaitWords(mapView(), "Now: worst case 7 steps.");
        focusMap();
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        until("the run's own station", () -> !words(mapView()).contains("Now: "));
    }

    /** A closed view and a closed project keep no more in memory than an Eclipse that has ended. */
    @Test
    void aResultIsReadBackFromDiskAndSaysIfItsModelHasChangedMeanwhile() throws Exception {
        String floor = "workspace Square { map \"square.map\" }\n";
        String grid = "type octile\nheight 9\nwidth 9\nmap\n" + ".........\n".repeat(9);
        write("square.map", grid);
        write("floor.csp", floor);
        String text = SQUARE.replaceFirst(".*", "import \"floor.csp\"");
        IFile model = write("square.csp", text);
        run(model, SQUARE_ANSWER);

        reopenAfter(model, () -> write("square.csp", "// Only a comment.\n" + text));
        awaitWords(mapView(), SQUARE_ANSWER);
        assertFalse(see(() -> words(mapView())).contains("older than"));
        drag(4.5, 4.5, 6.5, 4.5);
        awaitWords(mapView(), "Now: worst case 6 steps. Optimum: worst case 4 steps.");

        reopenAfter(model, () -> write("square.csp", text.replace("1 station", "2 stations")));
        awaitWords(mapView(), "Before the change: " + SQUARE_ANSWER);
        awaitWords(mapView(), STALE);

        reopenAfter(model, () -> {
            write("square.csp", text);
            write("floor.csp", floor.replace(" }", "  obstacle (0, 0) }"));
        });
        awaitWords(mapView(), "Now: worst case 4 steps. Before: worst case 4 steps.");
        awaitWords(mapView(), STALE);

        reopenAfter(model, () -> {
            write("floor.csp", floor);
            write("square.map", grid.replace("height 9", "height 8").replaceFirst("\\.{9}\n", ""));
        });
        awaitWords(mapView(), "Preview: 9 by 8");
        awaitWords(mapView(), "The last result is older than a file that the model reads");
        screenshot("lost-result", null);
    }

    @Test
    void aRunGoesOnOutOfSightAndItsEndLeavesTheViewWhereItIs() throws Exception {
        IFile hall = write(
                "hall.csp",
                "workspace Hall { size 90 by 90 }\nplacement Hard { workspace Hall  robot Dubins  minimize stations within 5 steps }\n");
        IFile square = write("square.csp", SQUARE);
        open(hall);
        runAs();
        awaitWords(mapView(), "Running: ");
        open(square);
        awaitWords(mapView(), "Preview: 9 by 9");

        open(hall);
        awaitWords(mapView(), "Running: best so far");
        open(square);
        awaitWords(mapView(), "Preview: 9 by 9");
        DebugPlugin.getDefault().getLaunchManager().getLaunches()[0].terminate();
        until("the result", () -> project.getFile("results/hall.json").exists());
        awaitResultsRead();
        awaitName(MapView.ID, square);

        open(hall);
        awaitWords(mapView(), "not proven optimal");
    }

    @Test
    void anImportWithoutAPlacementLeavesItsModelInView() throws Exception {
        IFile floor = write("floor.csp", "workspace Square { size 9 by 9 }\n");
        IFile model = write("square.csp", SQUARE.replaceFirst(".*", "import \"floor.csp\""));
        preview(model);

        StyledText editor = open(floor);
        act(() -> editor.replaceTextRange(editor.getText().indexOf("9"), 1, "7"));
        awaitWords(mapView(), "Preview: 7 by 9");
        awaitName(MapView.ID, model);
    }

    @Test
    void theRobotViewNamesItsFileAndNeverShowsTheRobotOfAnother() throws Exception {
        IFile square = write("square.csp", SQUARE);
        open(square);
        act(() -> page().showView(RobotView.ID));
        PosterCanvas canvas =
                await("the view", () -> all(window(), PosterCanvas.class).findFirst());
        String[][] others = {
            {"floor.csp", "workspace Floor { size 3 by 3 }", "floor.csp has no robot to draw."},
            {"broken.csp", "robot {", "Nothing is drawn, as broken.csp has an error"},
            {"drone.csp", SQUARE.replace("Turtlebot", "Quadcopter"), "A click or Space toggles"}
        };
        for (String[] other : others) {
            open(square);
            awaitName(RobotView.ID, square);
            await("its robot", () -> canvas.pixel("diagonal", Cell.ORIGIN));

            IFile file = write(other[0], other[1]);
            open(file);
            awaitName(RobotView.ID, file);
            awaitWords(see(canvas::getParent), other[2]);
            until(
                    "the first robot to go",
                    () -> canvas.pixel("diagonal", Cell.ORIGIN).isEmpty());
        }
        await("the other robot", () -> canvas.pixel("launch", Cell.ORIGIN));
        screenshot("robot-switched", null);
    }

    private static void run(IFile model, String answer) {
        open(model);
        // Sirius's diagram would take the editor's place.
        command("org.csp.preview");
        awaitWords(mapView(), "Preview: ");
        focusMap();
        keys('r');
        awaitWords(mapView(), answer);
        awaitResultsRead();
    }

    private void reopenAfter(IFile model, User.Deed change) throws Exception {
        act(() -> {
            page().closeAllEditors(false);
            page().hideView(page().findView(MapView.ID));
        });
        change.run();
        project.close(null);
        project.open(null);
        open(model);
        focusMap();
    }

    private static boolean canUndo() {
        return page().getWorkbenchWindow()
                .getService(ICommandService.class)
                .getCommand(IWorkbenchCommandConstants.EDIT_UNDO)
                .isEnabled();
    }

    private static void awaitName(String view, IFile file) {
        until(
                "the name " + file.getName(),
                () -> ((ViewPart) page().findView(view)).getContentDescription().equals("my site/" + file.getName()));
    }
}
