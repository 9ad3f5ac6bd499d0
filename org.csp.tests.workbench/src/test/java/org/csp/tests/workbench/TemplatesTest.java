package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.accept;
import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.command;
import static org.csp.tests.workbench.User.offered;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.type;
import static org.csp.tests.workbench.User.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.csp.dsl.ide.Proposal;
import org.csp.dsl.ide.Snapshot;
import org.csp.dsl.ui.Workbenches;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.Test;

/** Filling in a template: Tab selects a blank, and a proposal takes its place. */
class TemplatesTest extends WorkbenchCase {
    private static final String CART = "robot Cart {\n    stationary east, west\n    |\n}\n";
    private static final String LAB_ONLY = "workspace Lab {\n    size 9 by 9\n    |\n}\n";

    @Test
    void aProposalReplacesTheBlankAndTabGoesOnToTheNext() throws Exception {
        StyledText editor = edit(CART);
        propose("primitive - one step");
        type(editor, "\t");
        assertEquals("before", see(editor::getSelectionText));
        propose("east");
        type(editor, "\t2\t\t");
        assertEquals("after", see(editor::getSelectionText));
        propose("west");

        assertEquals(CART.replace("|", """
                primitive move {
                        pre east
                        post (2, 0) west
                        intermediate (0, 0), (2, 0)
                    }"""), see(editor::getText));
    }

    @Test
    void everyTemplateGoesInAsItsHoverShowsItAndTabVisitsItsBlanks() throws Exception {
        StyledText editor = edit("|");
        Set<String> tried = new HashSet<>();
        for (String marked : List.of("|", CART, LAB_ONLY)) {
            String indent = marked.equals("|") ? "" : "    ";
            for (Proposal template : Proposal.at(Snapshot.of(marked.replace("|", "")), marked.indexOf('|'))) {
                if (template.kind() != Proposal.Kind.TEMPLATE) {
                    continue;
                }
                tried.add(template.label());
                put(editor, marked);
                propose(template.label() + " - " + template.detail());

                String text = template.edit().text();
                String filled = Proposal.BLANK.matcher(text).replaceAll("$1").replaceAll("\n(?!\n)", "\n" + indent);
                assertEquals(marked.replace("|", filled), see(editor::getText));
                for (String blank : Proposal.BLANK
                        .matcher(text)
                        .results()
                        .map(each -> each.group(1))
                        .distinct()
                        .toList()) {
                    assertEquals(blank, see(editor::getSelectionText), text);
                    type(editor, "\t");
                }
            }
        }
        assertEquals(Set.of("workspace", "zone", "robot", "primitive", "dock", "placement"), tried);
    }

    @Test
    void everyKindOfProposalReplacesASelection() throws Exception {
        write("hall.map", "");
        StyledText editor = edit("|");
        String[][] cases = {
            {"placement P { robot |Turtlebot| }", "Dubins", "placement P { robot Dubins }"},
            {"placement P { robot D|rone| }", "Dubins", "placement P { robot Dubins }"},
            {"placement P { sites |anywhere| }", "along obstacles", "placement P { sites along obstacles }"},
            {"workspace W { map \"|old.map|\" }", "hall.map", "workspace W { map \"hall.map\" }"},
            {"workspace W { map \"|old.map\"| }", "hall.map", "workspace W { map \"hall.map\" }"},
            {"workspace W { map |\"old.map\"| }", "\"hall.map\"", "workspace W { map \"hall.map\" }"},
            {"workspace W { |obstacle\n(1, 1)| }", "zone - ", "workspace W { zone Aisle (0, 1) to (2, 3) }"}
        };
        for (String[] each : cases) {
            put(editor, each[0]);
            propose(each[1]);
            assertEquals(each[2], see(editor::getText));
        }
    }

    @Test
    void lettersTypedOverABlankNarrowTheProposals() throws Exception {
        StyledText editor = edit("|");
        propose("placement - fewest stations");
        type(editor, "\t\t");
        command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
        offered("Dubins");
        type(editor, "Du");
        accept("Dubins");
        type(editor, "\t9");

        String text = see(editor::getText);
        assertTrue(text.endsWith("robot Dubins\n    minimize stations within 9 steps\n}"), text);
    }

    private StyledText edit(String marked) throws Exception {
        StyledText editor = open(write("model.csp", ""));
        put(editor, marked);
        return editor;
    }

    /** One '|' marks the cursor, and two a selection. */
    private static void put(StyledText editor, String marked) {
        int from = marked.indexOf('|');
        act(() -> {
            ITextEditor part = (ITextEditor) page().getActiveEditor();
            Workbenches.document(part).set(marked.replace("|", ""));
            part.selectAndReveal(from, Math.max(0, marked.lastIndexOf('|') - from - 1));
        });
        until("the focus", editor::isFocusControl);
    }

    private static void propose(String label) {
        command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
        accept(label);
    }
}
