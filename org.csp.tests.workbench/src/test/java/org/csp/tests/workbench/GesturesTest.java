package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.awaitWords;
import static org.csp.tests.workbench.User.command;
import static org.csp.tests.workbench.User.menu;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.screenshot;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.strike;
import static org.csp.tests.workbench.User.type;
import static org.csp.tests.workbench.User.until;
import static org.csp.tests.workbench.User.words;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.csp.dsl.ui.map.MapView;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;

/** Each gesture on the Station Map, and the text that it leaves. */
class GesturesTest extends MapCase {
    private static final String RACK = "obstacle (4, 2) to (5, 5)";
    private static final String MODEL = LAB.replace(RACK, RACK + " // a rack");

    @Test
    void eachToolAddsItsClauseAndEachUndoInTheViewTakesOneBack() throws Exception {
        StyledText editor = preview(write("lab.csp", MODEL));
        String[][] tools = {
            {"Add Obstacle", "// a rack", "obstacle (7, 6) to (8, 7)"},
            {"Add Zone", "(8, 7)", "zone Zone1 (7, 4) to (8, 5)"},
            {"Forbid Stations", "8 steps", "forbid (7, 2) to (8, 3)"},
            {"Add Candidate Sites", "(8, 3)", "candidate (7, 0) to (8, 1)"}
        };
        String[] texts = {MODEL, "", "", "", ""};
        for (int i = 0; i < tools.length; i++) {
            menu(see(map()::getMenu), tools[i][0]);
            drag(8.5, 6.5 - 2 * i, 7.2, 7.8 - 2 * i);
            texts[i + 1] = texts[i].replace(tools[i][1], tools[i][1] + "\n    " + tools[i][2]);
            awaitText(editor, texts[i + 1]);
            assertEquals(tools[i][2], see(editor::getSelectionText));
        }
        menu(see(map()::getMenu), "Exempt from Cover");
        click(map(), 0, 7);
        awaitText(editor, texts[4].replace("(8, 1)", "(8, 1)\n    exempt (0, 7)"));
        awaitWords(mapView(), "Named zone\nExempt from cover\nCandidate sites\nNo station allowed");
        screenshot("gestures", null);

        for (int i = tools.length; i >= 0; i--) {
            assertTrue(see(() -> page().getActivePart() instanceof MapView));
            command(IWorkbenchCommandConstants.EDIT_UNDO);
            awaitText(editor, texts[i]);
        }
        awaitWords(mapView(), "88 free");
        command(IWorkbenchCommandConstants.EDIT_REDO);
        awaitText(editor, texts[1]);
    }

    @Test
    void theMouseMovesResizesAndDeletesWhatIsSelected() throws Exception {
        StyledText editor = preview(write("lab.csp", MODEL));

        click(map(), 4, 3);
        assertEquals(RACK, see(editor::getSelectionText));
        drag(4.5, 3.5, 6.5, 2.5);
        awaitText(editor, MODEL.replace(RACK, "obstacle (6, 1) to (7, 4)"));
        drag(6, 5, 3.1, 3.9);
        awaitText(editor, MODEL.replace(RACK, "obstacle (3, 1) to (7, 3)"));
        menu(see(map()::getMenu), "Delete.*");
        awaitText(editor, MODEL.replace(RACK + " ", ""));
        awaitWords(mapView(), "96 free");
    }

    @Test
    void theKeysDoTheSame() throws Exception {
        StyledText editor = preview(write("lab.csp", MODEL));

        keys('n', SWT.ARROW_LEFT, SWT.ARROW_DOWN, SWT.ESC);
        keys(SWT.ARROW_UP, SWT.SHIFT | SWT.ARROW_RIGHT, SWT.MOD1 | SWT.ARROW_LEFT, SWT.CR);
        String moved = MODEL.replace(RACK, "obstacle (0, 3) to (2, 6)");
        awaitText(editor, moved);
        keys(SWT.ESC);
        click(map(), 9, 0);
        keys('f', SWT.ARROW_RIGHT, SWT.CR, SWT.ARROW_RIGHT, SWT.ARROW_UP, SWT.ARROW_UP);
        awaitWords(mapView(), "forbid (10, 0) to (11, 2), 2 by 3 cells");
        keys(SWT.CR);
        awaitText(editor, moved.replace("8 steps", "8 steps\n    forbid (10, 0) to (11, 2)"));
        keys(SWT.DEL);
        awaitText(editor, moved);
    }

    @Test
    void aScanIsEditedInMetresAndInTheFileThatDeclaresIt() throws Exception {
        write("scan.pgm", "P2 8 6 255\n" + "254 ".repeat(48));
        write(
                "scan.yaml",
                "image: scan.pgm\nresolution: 0.25\norigin: [10, -2, 0]\nnegate: 0\noccupied_thresh: 0.65\nfree_thresh: 0.196\n");
        IFile part = write("hall.csp", "workspace Hall { map \"scan.yaml\" }\n");
        String model =
                "import \"hall.csp\"\nplacement P { workspace Hall  robot Turtlebot  minimize steps with 1 station }\n";
        StyledText editor = preview(write("lab.csp", model));

        keys('o');
        drag(1.5, 1.5, 2.5, 4.5);

        until("the imported file", () -> page().getActiveEditor().getTitle().equals(part.getName()));
        StyledText imported = see(() -> (StyledText) page().getActiveEditor().getAdapter(Control.class));
        awaitText(
                imported, "workspace Hall { map \"scan.yaml\"  obstacle (10.25 m, -1.75 m) to (10.75 m, -0.75 m) }\n");
        awaitWords(mapView(), "40 free");
        assertEquals(model, see(editor::getText));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        awaitText(imported, text(part));
        awaitWords(mapView(), "48 free");
    }

    @Test
    void theCursorSelectsOnTheMapAndAnErrorKeepsThePictureAndTheText() throws Exception {
        IFile file = write("lab.csp", MODEL);
        StyledText editor = preview(file);

        open(file);
        moveAfter(editor, "(4, 2) t");
        awaitWords(mapView(), RACK + ". Drag it");
        type(editor, "w");
        awaitWords(mapView(), "The map shows the last text without errors. lab.csp, line 3: ");
        awaitWords(mapView(), "88 free");
        screenshot("map-error", mapView());
        focusMap();
        keys('n', SWT.ARROW_UP, SWT.CR, SWT.DEL, 'o');
        drag(0.5, 0.5, 2.5, 2.5);
        assertEquals(MODEL.replace("2) to", "2) two"), see(editor::getText));

        command(IWorkbenchCommandConstants.EDIT_UNDO);
        until("the note to go", () -> !words(mapView()).contains("last text without errors"));
        assertEquals(MODEL, see(editor::getText));
    }

    @Test
    void aGestureOnAnOutdatedPictureOrOneThatMakesAnErrorChangesNothing() throws Exception {
        String model = MODEL.replace("8 steps", "8 steps  existing (1, 1)");
        StyledText editor = preview(write("lab.csp", model));

        keys('f');
        drag(0.5, 0.5, 2.5, 2.5);
        awaitWords(mapView(), "Nothing was changed, as this would be an error: the existing station at (1, 1)");
        hold(8.5, 0.5, 9.5, 2.5);
        // In one turn of the display's thread, so that the map cannot catch up in between.
        act(() -> {
            editor.replaceTextRange(0, 0, "// New.\n");
            release(9.5, 2.5);
        });

        awaitWords(mapView(), "The text has changed in the meantime");
        assertEquals("// New.\n" + model, see(editor::getText));
    }

    @Test
    void theContextMenuShowsEachKeyInAFormThatGtkDraws() throws Exception {
        StyledText editor = preview(write("lab.csp", MODEL));
        Menu menu = contextMenu(map(), "map-menu");

        // In its column for keys, SWT on GTK draws one character after any modifiers, but no '+'.
        assertEquals(
                List.of(
                        "Select\tS",
                        "Add Obstacle\tO",
                        "Add Zone\tZ",
                        "Forbid Stations\tF",
                        "Add Candidate Sites\tC",
                        "Exempt from Cover\tE",
                        "Select Next\tN",
                        "Select Previous\tShift+N",
                        "Delete (Del)",
                        "Pin as Existing\tP",
                        "Put Stations Back\tB",
                        "Run\tR",
                        "Stop with the Best Answer\tShift+R",
                        "Zoom In (+)",
                        "Zoom Out\t-",
                        "Fit to View\t0"),
                see(() -> Stream.of(menu.getItems())
                        .map(MenuItem::getText)
                        .filter(text -> !text.isEmpty())
                        .toList()));
        assertTrue(see(() -> Stream.of(menu.getItems()).allMatch(item -> item.getAccelerator() == 0)));

        open(project.getFile("lab.csp"));
        until("the focus", () -> editor.setFocus() && editor.isFocusControl());
        strike('o');
        awaitText(editor, "o" + MODEL);
    }
}
