package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.awaitWords;
import static org.csp.tests.workbench.User.command;
import static org.csp.tests.workbench.User.screenshot;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.strike;
import static org.csp.tests.workbench.User.until;
import static org.csp.tests.workbench.User.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

/** From a result to the next one, without leaving the Station Map. */
class PlanningTest extends MapCase {
    /** The one best station is on (4, 4), four steps from the corners. */
    private static final String SQUARE = """
            workspace Square { size 9 by 9 }

            placement Middle {
                workspace Square
                robot Turtlebot
                minimize steps with 1 station
                forbid (0, 0) to (2, 2)
            }
            """;

    @Test
    void aStationIsDraggedPinnedAndRunAgain() throws Exception {
        StyledText editor = preview(write("square.csp", SQUARE));
        keys('r');
        awaitWords(mapView(), "4 steps, with 1 station: proven optimal");

        hold(4.5, 4.5, 7.5, 4.5);
        awaitWords(mapView(), "Now: worst case 7 steps. Optimum: worst case 4 steps.");
        moveTo(0.5, 0.5);
        awaitWords(mapView(), "No station can stand here: 'forbid' allows no station here.");
        until("the station to go back", () -> !words(mapView()).contains("Now: "));
        moveTo(5.5, 5.5);
        release(5.5, 5.5);
        awaitWords(mapView(), "Now: worst case 5 steps.");
        keys(SWT.ARROW_UP, SWT.CR);
        awaitWords(mapView(), "Now: worst case 6 steps.");
        assertEquals(SQUARE, see(editor::getText));

        keys('p');
        String pinned = SQUARE.replace("(2, 2)", "(2, 2)\n    existing (5, 6)");
        awaitText(editor, pinned);
        awaitWords(mapView(), "This result is older than the model.");
        awaitWords(mapView(), "Now: worst case 6 steps. Before: worst case 4 steps.");
        keys('r');
        awaitWords(mapView(), "6 steps, with 1 station (1 existing): proven optimal");
        assertEquals(pinned, text(project.getFile("square.csp")));

        click(map(), 5, 6);
        assertEquals("existing (5, 6)", see(editor::getSelectionText));
        keys(SWT.DEL);
        awaitText(editor, SQUARE);
        awaitWords(mapView(), "P pins it");
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        keys('b');
        until("the result to be current again", () -> !words(mapView()).matches("(?s).*(older than|Before).*"));
    }

    @Test
    void undoTakesBackRectanglesAndDragsInTheOrderInWhichTheyWereMade() throws Exception {
        StyledText editor = preview(write("square.csp", SQUARE));
        keys('r');
        awaitWords(mapView(), "proven optimal");
        drag(4.5, 4.5, 5.5, 4.5);
        awaitWords(mapView(), "Now: worst case 5 steps. Optimum");
        keys('f');
        drag(0.5, 7.5, 1.5, 8.5);
        String drawn = SQUARE.replace("(2, 2)", "(2, 2)\n    forbid (0, 7) to (1, 8)");
        awaitText(editor, drawn);
        awaitWords(mapView(), "Now: worst case 5 steps. Before");
        drag(5.5, 4.5, 7.5, 4.5);
        awaitWords(mapView(), "Now: worst case 7 steps.");
        // Neither a drag that is refused nor one that is given up is a step.
        drag(7.5, 4.5, 0.5, 0.5);
        awaitWords(mapView(), "No station can stand here");
        keys(SWT.ARROW_LEFT, SWT.ESC, 'b');
        awaitWords(mapView(), "Now: worst case 4 steps.");

        until("the focus", () -> map().setFocus() && map().isFocusControl());
        strike(SWT.CTRL | 'z');
        awaitWords(mapView(), "Now: worst case 7 steps.");
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        awaitWords(mapView(), "Now: worst case 5 steps.");
        assertEquals(drawn, see(editor::getText));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        awaitText(editor, SQUARE);
        awaitWords(mapView(), "Now: worst case 5 steps. Optimum");
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        until("the run's own station", () -> !words(mapView()).contains("Now: "));

        command(IWorkbenchCommandConstants.EDIT_REDO);
        awaitWords(mapView(), "Now: worst case 5 steps. Optimum");
        command(IWorkbenchCommandConstants.EDIT_REDO);
        awaitText(editor, drawn);
        command(IWorkbenchCommandConstants.EDIT_REDO);
        awaitWords(mapView(), "Now: worst case 7 steps. Before");

        // A new run leaves only the edits to undo.
        keys('r');
        until("a new result", () -> words(mapView()).matches("(?s)(?!.*(older than|Running)).*proven optimal.*"));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        awaitText(editor, SQUARE);
    }

    @Test
    void aRunShowsItsBestAnswerAndItsGapAndStoppingKeepsThatAnswer() throws Exception {
        preview(
                write(
                        "hall.csp",
                        "workspace Hall { size 90 by 90 }\nplacement Hard { workspace Hall  robot Dubins  minimize stations within 5 steps }\n"));

        keys('r');

        until(
                "the answer so far",
                () -> words(mapView())
                        .matches(
                                "(?s).*Running: best so far [\\d,]+ stations; the optimum is at least [\\d,]+ stations; gap [\\d.,]+%.*Service areas.*"));
        screenshot("running", mapView());
        keys(SWT.SHIFT | 'r');
        awaitWords(mapView(), "not proven optimal");
        String result = text(project.getFile("results/hall.json"));
        assertTrue(result.contains("\"feasible\"") && !result.contains("time limit"), result);
    }
}
