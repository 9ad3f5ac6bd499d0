package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.all;
import static org.csp.tests.workbench.User.awaitWords;
import static org.csp.tests.workbench.User.command;
import static org.csp.tests.workbench.User.dialog;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.press;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.type;
import static org.csp.tests.workbench.User.until;
import static org.csp.tests.workbench.User.window;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.csp.dsl.ui.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.part.FileEditorInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A rename across files is one step for Undo. */
class RenameTest extends MapCase {
    private static final String FLEET = "robot Tug { like Turtlebot }\n";
    private static final String SITE = """
            import "fleet.csp"
            workspace Lab { size 4 by 4 }
            placement One { workspace Lab  robot Tug  minimize steps with 1 station }
            placement Two { workspace Lab  robot Tug  minimize steps with 2 stations }
            """;

    private IFile fleet;
    private IFile site;

    @BeforeEach
    void rename() throws Exception {
        fleet = write("fleet.csp", FLEET);
        site = write("site.csp", SITE);
        moveAfter(open(site), "robot T");
        command("org.csp.rename");
        Shell dialog = dialog("Rename");
        act(() -> all(dialog, Text.class).findFirst().orElseThrow().setText("Hauler"));
        press(dialog, "OK");
        awaitName("Hauler");
        act(() -> window().forceActive());
    }

    @Test
    void undoAndRedoInEitherFileActOnBoth() {
        assertEquals("site.csp", see(() -> page().getActivePart().getTitle()));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        awaitName("Tug");
        until("both editors to be clean", () -> page().getDirtyEditors().length == 0);

        open(fleet);
        command(IWorkbenchCommandConstants.EDIT_REDO);
        awaitName("Hauler");
        assertEquals(2, see(() -> page().getDirtyEditors().length));
        StyledText editor = open(fleet);
        moveAfter(editor, "}");
        type(editor, " ");
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        awaitName("Tug");
        command(IWorkbenchCommandConstants.EDIT_REDO);
        command(IWorkbenchCommandConstants.EDIT_REDO);
        awaitText(editor, "robot Hauler { like Turtlebot } \n");
    }

    @Test
    void aFileThatWasSavedAndClosedIsRestoredToo() {
        act(() -> {
            page().saveAllEditors(false);
            page().closeEditor(page().findEditor(new FileEditorInput(fleet)), false);
        });
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        awaitName("Tug");
        assertEquals(2, see(() -> page().getDirtyEditors().length));
        assertEquals("site.csp", see(() -> page().getActiveEditor().getTitle()));
    }

    @Test
    void laterTypingInTheOtherFileIsUndoneFirstIfTheUserAgrees() {
        type(open(fleet), " ");
        open(site);
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        press(dialog("fleet.csp"), "Yes");
        awaitName("Tug");
    }

    @Test
    void nothingIsUndoneIfAClosedFileHasChangedSince() throws Exception {
        act(() -> page().closeEditor(page().findEditor(new FileEditorInput(fleet)), false));
        write("fleet.csp", "// New.\n" + FLEET.replace("Tug", "Hauler"));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        Shell refusal = dialog("Rename");
        awaitWords(refusal, "fleet.csp has changed since the rename, so nothing was undone.");
        press(refusal, "OK");
        assertEquals(SITE.replace("Tug", "Hauler"), see(open(site)::getText));
    }

    private void awaitName(String name) {
        until(
                "the name " + name,
                () -> Set.copyOf(WorkspaceFiles.openTexts().values())
                        .equals(Set.of(FLEET.replace("Tug", name), SITE.replace("Tug", name))));
    }
}
