package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.accept;
import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.all;
import static org.csp.tests.workbench.User.awaitWords;
import static org.csp.tests.workbench.User.command;
import static org.csp.tests.workbench.User.dialog;
import static org.csp.tests.workbench.User.display;
import static org.csp.tests.workbench.User.offered;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.press;
import static org.csp.tests.workbench.User.screenshot;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.type;
import static org.csp.tests.workbench.User.until;
import static org.csp.tests.workbench.User.window;
import static org.csp.tests.workbench.User.words;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorTest extends WorkbenchCase {
    private static final String FLEET = """
            // Pulls carts through the aisles.
            robot Tug {
                stationary east, north, west, south
                rotate (east, north, west, south)

                primitive ahead {
                    pre east
                    post (1, 0) east
                    intermediate (0, 0), (1, 0)
                }
                primitive left {
                    pre east
                    post (2, 1) north
                    intermediate (0, 0), (1, 0), (2, 0), (2, 1)
                }
            }
            """;
    private static final String SITE = "import \"fleet.csp\"\n\n" + LAB.replace("Dubins", "Tug");

    /** Eclipse opens proposals from a timer's thread, so waiting for that shows whatever a busy machine would. */
    @Test
    void enterAfterAPauseIsANewLineAndInsertsNoProposal() throws Exception {
        StyledText editor = open(write("lab.csp", ""));
        until("the focus", editor::isFocusControl);

        for (String typed : List.of("wor", "import \"")) {
            type(editor, typed);
            for (Thread thread : Thread.getAllStackTraces().keySet()) {
                if (thread.getName().equals("AutoAssist Delay")) {
                    thread.join();
                }
            }
            type(editor, "\n");
        }

        assertEquals("wor\nimport \"\n", see(editor::getText));
    }

    @Test
    void typingIndentsColoursAndChecksAndProposalsFinishTheModel() throws Exception {
        act(() -> page().showView(IPageLayout.ID_PROBLEM_VIEW));
        IFile file = write("lab.csp", "");
        StyledText editor = open(file);

        type(editor, "workspace Lab {\nsize 9 by 0\n}\n\n");
        awaitProblem(file, "the height is '0'");
        assertEquals("workspace Lab {\n    size 9 by 0\n}\n\n", see(editor::getText));
        until(
                "a bold keyword",
                () -> editor.getStyleRangeAtOffset(0) != null && editor.getStyleRangeAtOffset(0).fontStyle == SWT.BOLD);
        until(
                "the Problems view",
                () -> all(window(), Tree.class)
                        .flatMap(tree -> Stream.of(tree.getItems()))
                        .anyMatch(row -> row.getText().startsWith("Errors (1")));

        type(editor, "pla");
        command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
        offered("placement - fewest steps");
        accept("placement - fewest stations");
        type(editor, "Chargers\tL");
        command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
        accept("Lab");
        moveAfter(editor, "9 by ");
        type(editor, "1");

        awaitNoProblem(file);
        assertEquals("""
                workspace Lab {
                    size 9 by 10
                }

                placement Chargers {
                    workspace Lab
                    robot Turtlebot
                    minimize stations within 6 steps
                }""", see(editor::getText));
    }

    @Test
    void aQuickFixAddsTheEndCellAndHoverDrawsTheSweep() throws Exception {
        IFile file = write("fleet.csp", FLEET.replace(", (2, 1)\n", "\n"));
        StyledText editor = open(file);
        awaitUnderline("add (2, 1)");

        moveAfter(editor, "(2, 0)");
        command(ITextEditorActionDefinitionIds.QUICK_ASSIST);
        offered("Add the end cell (2, 1)");
        screenshot("quick-fix", null);
        accept("Add the end cell (2, 1)");
        awaitNoProblem(file);
        assertEquals(FLEET, see(editor::getText));

        moveAfter(editor, "primitive le");
        command(ITextEditorActionDefinitionIds.SHOW_INFORMATION);
        until(
                "the hover",
                () -> Stream.of(display().getShells())
                        .filter(Shell::isVisible)
                        .anyMatch(shell -> words(shell).contains(". . . E .\n. S o o .")));
        screenshot("hover", null);
    }

    @Test
    void problemsFollowImportsAndMapsAndGoWithUnsavedChanges() throws Exception {
        IFile site = write("site.csp", SITE + "workspace Hall { map \"hall.map\" }");
        awaitProblem(site, "cannot import");
        IFile fleet = write("fleet.csp", FLEET);
        write("hall.map", "type octile\nheight 1\nwidth 2\nmap\n..\n");
        awaitNoProblem(site);

        StyledText editor = open(fleet);
        moveAfter(editor, "robot Tug");
        type(editor, "boat");
        awaitProblem(site, "there is no robot 'Tug'");
        act(() -> page().closeAllEditors(false));
        awaitNoProblem(site);
    }

    @Test
    void outlineDefinitionAndRenameWorkAcrossFiles() throws Exception {
        IFile fleet = write("fleet.csp", FLEET);
        StyledText site = open(write("site.csp", SITE));
        until(
                "the outline",
                () -> all(window(), Tree.class)
                        .anyMatch(tree -> Stream.of(tree.getItems())
                                .map(TreeItem::getText)
                                .toList()
                                .equals(List.of("Lab", "Fewest"))));

        moveAfter(site, "robot T");
        command("org.eclipse.ui.edit.text.open.hyperlink");
        until(
                "the declaration",
                () -> page().getActiveEditor().getTitle().equals("fleet.csp")
                        && page().getSelection() instanceof ITextSelection selection
                        && selection.getText().equals("Tug"));

        command(boundTo("M2+M3+R"));
        Shell dialog = dialog("Rename");
        awaitWords(dialog, "2 places in 2 files");
        act(() -> all(dialog, Text.class).findFirst().orElseThrow().setText("Hauler"));
        press(dialog, "OK");
        until("the new name", () -> site.getText().contains("robot Hauler"));
        assertEquals(FLEET.replace("Tug", "Hauler"), see(open(fleet)::getText));
    }

    @Test
    void formatIsOneStepToUndo() throws Exception {
        String messy = LAB.replace("    ", " ").replace(", ", ",");
        StyledText editor = open(write("lab.csp", messy));

        command(boundTo("M1+M2+F"));
        until("the layout", () -> editor.getText().equals(LAB));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        until("the old layout", () -> editor.getText().equals(messy));
    }

    @Test
    void aFileOutsideTheWorkspaceIsCheckedToo(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("lab.csp"), LAB.replace("Dubins", "Nobody"));
        act(() -> IDE.openEditor(page(), file.toUri(), "org.eclipse.ui.genericeditor.GenericEditor", true));

        awaitUnderline("there is no robot 'Nobody'");
    }

    private static String boundTo(String keys) {
        return see(() -> PlatformUI.getWorkbench()
                .getService(IBindingService.class)
                .getPerfectMatch(KeySequence.getInstance(keys))
                .getParameterizedCommand()
                .getId());
    }

    private static void awaitUnderline(String message) {
        until("the underline " + message, () -> {
            ITextEditor editor = (ITextEditor) page().getActiveEditor();
            List<String> said = new ArrayList<>();
            editor.getDocumentProvider()
                    .getAnnotationModel(editor.getEditorInput())
                    .getAnnotationIterator()
                    .forEachRemaining(each -> said.add(each.getText()));
            return said.toString().contains(message);
        });
    }
}
