package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.all;
import static org.csp.tests.workbench.User.await;
import static org.csp.tests.workbench.User.awaitWords;
import static org.csp.tests.workbench.User.colourAt;
import static org.csp.tests.workbench.User.command;
import static org.csp.tests.workbench.User.mouse;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.screenshot;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.type;
import static org.csp.tests.workbench.User.until;
import static org.csp.tests.workbench.User.window;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.csp.dsl.ui.robot.PosterCanvas;
import org.csp.dsl.ui.robot.RobotView;
import org.csp.solver.Cell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@SuppressWarnings("NullAway.Init")
class RobotViewTest extends WorkbenchCase {
    private static final String CART = """
            robot Cart {
                stationary east, north, west, south
                rotate (east, north, west, south)
                mirror y (north, south)

                primitive ahead {
                    pre east
                    post (1, 0) east
                    intermediate (0, 0), (1, 0)
                }

                primitive turn {
                    pre east
                    post (2, 2) north
                    intermediate (0, 0), (1, 0), (1, 1), (2, 1), (2, 2) // wide
                }
            }

            workspace Lab { size 12 by 8 }

            placement Fewest {
                workspace Lab
                robot Quadcopter
                minimize stations within 8 steps
            }
            """;

    private StyledText editor;
    private PosterCanvas canvas;
    private Composite view;

    @BeforeEach
    void showTheView() throws Exception {
        editor = open(write("cart.csp", CART));
        act(() -> page().showView(RobotView.ID));
        canvas = await("the view", () -> all(window(), PosterCanvas.class).findFirst());
        view = see(canvas::getParent);
        pixel("turn", 0, 0);
    }

    @AfterEach
    void hideTheView() {
        act(() -> page().hideView(page().findView(RobotView.ID)));
    }

    @Test
    void aClickTogglesACellAndUndoTakesItBack() {
        click("turn", 2, 0);
        awaitText(CART.replace("(2, 1), (2, 2)", "(2, 1), (2, 0), (2, 2)"));
        until("the cell to be drawn", () -> colour("turn", 2, 0).equals(colour("turn", 2, 1)));
        screenshot("robot", window());

        click("turn.my", 1, -1);
        awaitText(CART.replace("(1, 1), (2, 1), (2, 2)", "(2, 1), (2, 0), (2, 2)"));

        command(IWorkbenchCommandConstants.EDIT_UNDO);
        awaitText(CART.replace("(2, 1), (2, 2)", "(2, 1), (2, 0), (2, 2)"));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        awaitText(CART);
        click("turn", 2, 2);
        awaitWords(view, "A primitive always sweeps the cells where it starts and ends.");
    }

    @Test
    void keysDoAllThatTheMouseDoes() {
        press(SWT.HOME, SWT.PAGE_DOWN, SWT.ARROW_UP);
        awaitWords(view, "turn does not sweep (0, 1).");

        press(SWT.SPACE, SWT.ARROW_RIGHT, SWT.SPACE);
        awaitText(CART.replace("(1, 1), (2, 1), (2, 2)", "(2, 1), (0, 1), (2, 2)"));
        awaitWords(view, "turn does not sweep (1, 1).");
        press(SWT.CR);
        until("the primitive's text", () -> editor.getSelectionText().startsWith("primitive turn {"));
    }

    @Test
    void itFollowsTheCursorAndTheTypingButNoError() {
        act(() -> page().activate(page().getActiveEditor()));
        moveAfter(editor, "robot Quad");
        click("launch", 0, 1);
        awaitWords(view, "'launch' is built in");
        act(() -> page().activate(page().getActiveEditor()));
        moveAfter(editor, "(2, 1), (2, 2)");
        awaitWords(view, "turn sweeps (0, 0).");

        type(editor, ", ");
        awaitWords(view, "This is the last good picture, as cart.csp has an error in line");
        String broken = see(editor::getText);
        click("turn", 2, 0);
        awaitWords(view, "The model has an error, so nothing was changed.");
        assertEquals(broken, see(editor::getText));

        act(() -> editor.insert("(3, 2)"));
        pixel("turn", 4, 2);
        awaitWords(view, "A click or Space toggles");
    }

    @Test
    void itIsDarkInTheDarkTheme() throws Exception {
        act(() -> editor.replaceTextRange(CART.indexOf("rotate"), 0, "moving stuck\n    "));
        inDarkTheme(() -> {
            until("dark paper", () -> colour("ahead", 0, 1).getHSB()[2] < 0.2);
            screenshot("robot-dark", window());
        });
    }

    private Point pixel(String primitive, int x, int y) {
        return await(primitive + " to be drawn", () -> canvas.pixel(primitive, new Cell(x, y)));
    }

    /** Beside the cell's middle, which a curve may cross. */
    private RGB colour(String primitive, int x, int y) {
        Point middle = pixel(primitive, x, y);
        return colourAt(canvas, new Point(middle.x + 7, middle.y + 7));
    }

    private void click(String primitive, int x, int y) {
        mouse(canvas, SWT.MouseDown, pixel(primitive, x, y), 1);
    }

    private void press(int... keys) {
        for (int key : keys) {
            Event event = new Event();
            event.keyCode = key;
            act(() -> canvas.notifyListeners(SWT.KeyDown, event));
        }
    }

    private void awaitText(String text) {
        until("the edit", () -> editor.getText().equals(text));
    }
}
