package org.csp.tests.workbench;

import static org.csp.tests.workbench.Diagrams.awaitDiagram;
import static org.csp.tests.workbench.Diagrams.bounds;
import static org.csp.tests.workbench.Diagrams.canvas;
import static org.csp.tests.workbench.Diagrams.node;
import static org.csp.tests.workbench.Diagrams.nodes;
import static org.csp.tests.workbench.Diagrams.zoom;
import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.all;
import static org.csp.tests.workbench.User.colourAt;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.until;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.csp.dsl.ui.diagram.Diagram;
import org.csp.dsl.ui.diagram.Sirius;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.BeforeEach;

/** For tests that need Sirius in the workbench. */
abstract class SiriusCase extends WorkbenchCase {
    static final RGB WALL = new RGB(0x7f, 0x89, 0x96);
    static final RGB FLOOR = new RGB(0xf6, 0xf4, 0xec);
    static final String DEPOT = """
            workspace Depot {
                size 24 by 12
                cell 0.5 m
                obstacle (3, 8) to (10, 9)
                obstacle (13, 8) to (20, 9)
                obstacle (10, 2) to (13, 5)
                zone Doors (0, 0) to (4, 2)
                zone Office (19, 0) to (23, 3)
            }
            robot Picker { like GridRobot }
            robot Tugger { like DifferentialDrive }

            placement Shared {
                workspace Depot
                robot Picker, Tugger
                minimize steps with 3 stations
                existing (0, 6)
                forbid Doors
                exempt Office
            }
            """;

    @BeforeEach
    void requireSirius() {
        boolean given = !List.of("", "null").contains(System.getProperty("csp.sirius", ""));
        if (!given) {
            System.out.println("Skipped, as there is no Sirius to run in; give one with -Dcsp.sirius=FOLDER or URL");
        }
        assumeTrue(given, "no Sirius was given");
        assertTrue(Sirius.isInstalled(), "csp.sirius is set, but the workbench has no Sirius");
    }

    /** Runs a model from its editor, and waits for a placement's diagram. */
    static IEditorPart run(IFile model, String placement) {
        IEditorPart earlier = see(() -> page().getActiveEditor());
        open(model);
        runAs();
        return awaitDiagram(placement, earlier);
    }

    /** A result of format 1. */
    IEditorPart openStoredDiagram() throws Exception {
        for (String name : List.of("stored.aird", "stored.cspresult")) {
            write(name, Files.readString(Path.of("../org.csp.design/src/test/resources", name)));
        }
        doubleClick(project.getFile("stored.cspresult"));
        return awaitDiagram("Stored", null);
    }

    /** Closes an editor with its session, and opens it from its input alone, as Eclipse does when it starts. */
    static IEditorPart reopen(IEditorPart editor) {
        IEditorInput input = editor.getEditorInput();
        String kind = editor.getSite().getId();
        XMLMemento saved = XMLMemento.createWriteRoot("input");
        act(() -> input.getPersistable().saveState(saved));
        new Diagram(see(() -> input.getAdapter(IFile.class))).forget();
        return see(() -> {
            IElementFactory inputs = PlatformUI.getWorkbench()
                    .getElementFactory(input.getPersistable().getFactoryId());
            return page().openEditor((IEditorInput) inputs.createElement(saved), kind);
        });
    }

    static void doubleClick(IFile file) {
        act(() -> IDE.openEditor(page(), file));
    }

    static void awaitFitted(IEditorPart editor) {
        until("a fitted diagram", () -> {
            Point room = canvas(editor).getSize();
            Rectangle all = nodes(editor).stream()
                    .map(Diagrams::bounds)
                    .reduce(Rectangle::union)
                    .orElseThrow();
            return new Rectangle(0, 0, room.x, room.y).union(all).equals(new Rectangle(0, 0, room.x, room.y))
                    && (all.width > 0.7 * room.x
                            || all.height > 0.7 * room.y
                            || zoom(editor).call("getZoom").as(Double.class) > 1);
        });
    }

    static List<String> labels(IEditorPart editor, String feature) {
        return see(() ->
                nodes(editor, feature).map(node -> Diagrams.label(node).strip()).toList());
    }

    static Map<Object, Rectangle> places(IEditorPart editor) {
        return see(() -> nodes(editor).stream().collect(Collectors.toMap(Diagrams::element, Diagrams::bounds)));
    }

    /** A position on the depot's 24 by 12 cells. */
    static Point at(IEditorPart editor, double x, double y) {
        Rectangle map = see(() -> bounds(nodes(editor, "ground").findFirst().orElseThrow()));
        return new Point(map.x + (int) (map.width * x / 24), map.y + (int) (map.height * (12 - y) / 12));
    }

    static RGB colour(IEditorPart editor, double x, double y) {
        Control canvas = see(() -> canvas(editor));
        return colourAt(canvas, at(editor, x, y));
    }

    static void awaitColour(IEditorPart editor, double x, double y, RGB wanted) {
        until(wanted + " at " + x + ", " + y, () -> colour(editor, x, y).equals(wanted));
    }
}
