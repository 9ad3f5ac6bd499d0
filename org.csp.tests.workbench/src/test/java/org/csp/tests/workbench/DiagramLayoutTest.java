package org.csp.tests.workbench;

import static org.csp.tests.workbench.Diagrams.canvas;
import static org.csp.tests.workbench.Diagrams.centre;
import static org.csp.tests.workbench.Diagrams.edges;
import static org.csp.tests.workbench.Diagrams.node;
import static org.csp.tests.workbench.Diagrams.nodes;
import static org.csp.tests.workbench.Diagrams.viewer;
import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.until;
import static org.csp.tests.workbench.User.window;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import org.csp.dsl.ui.diagram.Foreign;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;

class DiagramLayoutTest extends SiriusCase {
    @Test
    void theFloorTheStationsAndThePlansStayWhereTheyAre() throws Exception {
        IEditorPart editor = run(write("depot.csp", DEPOT), "Shared");
        awaitFitted(editor);
        Map<Object, Rectangle> before = places(editor);
        Point station = see(() -> centre(node(editor, "dock_2")));
        Point line = see(() -> {
            Foreign figure = edges(editor).get(0).call("getFigure");
            Foreign middle = figure.call("getPoints").call("getMidpoint");
            figure.call("translateToAbsolute", middle);
            return new Point(
                    middle.call("x").as(Integer.class), middle.call("y").as(Integer.class));
        });

        // The second drag of each finds it selected, with its handles.
        for (Point from : List.of(at(editor, 11.5, 3.5), at(editor, 24, 12), at(editor, 21.5, 1.5), station, line)) {
            Diagrams.drag(editor, from);
            Diagrams.drag(editor, from);
        }

        assertEquals(before, places(editor));
        assertFalse(see(editor::isDirty));
    }

    @Test
    void noMenuEntryMovesResizesOrBuriesAShape() throws Exception {
        IEditorPart editor = run(write("depot.csp", DEPOT), "Shared");
        awaitFitted(editor);
        Map<Object, Rectangle> before = places(editor);
        List<EObject> order =
                see(() -> nodes(editor).stream().map(Diagrams::element).toList());
        act(() -> nodes(editor).forEach(node -> viewer(editor).call("appendSelection", node)));

        for (String submenu : List.of("Layout", "Align", "Make Same Size")) {
            Diagrams.chooseAll(see(() -> window().getMenuBar()), "Diagram", submenu);
            assertEquals(before, places(editor), submenu);
        }
        act(() -> viewer(editor)
                .call("select", nodes(editor, "ground").findFirst().orElseThrow()));
        Diagrams.chooseAll(see(() -> canvas(editor).getMenu()), "Format", "Order");
        assertEquals(
                order, see(() -> nodes(editor).stream().map(Diagrams::element).toList()));
    }

    /** Names may collide. */
    @Test
    void aNameCanBeMoved() throws Exception {
        IEditorPart editor = run(write("depot.csp", DEPOT), "Shared");
        awaitFitted(editor);
        Foreign name = see(() -> node(editor, "dock_2").call("getChildren").each().stream()
                .filter(part -> part.as(Object.class).getClass().getSimpleName().contains("Name"))
                .findFirst()
                .orElseThrow());
        Rectangle before = see(() -> Diagrams.boundsOf(name.call("getFigure")));

        Diagrams.drag(editor, new Point(before.x + before.width / 2, before.y + before.height / 2));

        until(
                "the name to move",
                () -> !Diagrams.boundsOf(name.call("getFigure")).equals(before));
    }

    @Test
    void aStoredDiagramThatEclipseReopensIsFixedToo() throws Exception {
        IEditorPart first = openStoredDiagram();
        IEditorPart editor = reopen(first);
        awaitFitted(editor);
        Map<Object, Rectangle> before = places(editor);

        Diagrams.drag(editor, see(() -> centre(node(editor, "1"))));

        assertEquals(before, places(editor));
    }
}
