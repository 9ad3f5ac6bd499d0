package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.all;
import static org.csp.tests.workbench.User.await;
import static org.csp.tests.workbench.User.display;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.window;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.dsl.ui.diagram.Foreign;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;

/** Looks at Sirius's diagram editor, and works it as a user does. Looking needs the display's thread. */
final class Diagrams {
    private Diagrams() {}

    /** Waits for an editor other than {@code earlier}. */
    static IEditorPart awaitDiagram(String name, IEditorPart earlier) {
        return await(
                "the diagram " + name,
                () -> Optional.ofNullable(page().getActiveEditor())
                        .filter(editor -> editor != earlier
                                && editor.getSite().getId().contains("sirius")
                                && editor.getTitle().equals(name)));
    }

    static List<IEditorReference> diagramTabs() {
        return Stream.of(page().getEditorReferences())
                .filter(tab -> tab.getId().contains("sirius"))
                .toList();
    }

    static Control canvas(IEditorPart editor) {
        return viewer(editor).call("getControl").as(Control.class);
    }

    /** The edit parts of the visible nodes. */
    static List<Foreign> nodes(IEditorPart editor) {
        return viewer(editor).call("getContents").call("getChildren").each();
    }

    static List<Foreign> edges(IEditorPart editor) {
        return viewer(editor).call("getContents").call("getConnections").each();
    }

    static Stream<Foreign> nodes(IEditorPart editor, String feature) {
        return nodes(editor).stream()
                .filter(node -> element(node).eContainingFeature().getName().equals(feature));
    }

    static Foreign node(IEditorPart editor, String label) {
        return nodes(editor).stream()
                .filter(node -> label(node).equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no node " + label));
    }

    static String label(Foreign node) {
        return node.call("resolveSemanticElement").call("getName").as(String.class);
    }

    /** What a node shows of the result model. */
    static EObject element(Foreign node) {
        return node.call("resolveSemanticElement").call("getTarget").as(EObject.class);
    }

    /** On the canvas, as zoomed and scrolled. */
    static Rectangle bounds(Foreign node) {
        return boundsOf(node.call("getMainFigure"));
    }

    static Rectangle boundsOf(Foreign figure) {
        Foreign box = figure.call("getBounds").call("getCopy");
        figure.call("translateToAbsolute", box);
        return new Rectangle(number(box, "x"), number(box, "y"), number(box, "width"), number(box, "height"));
    }

    static Point centre(Foreign node) {
        Rectangle box = bounds(node);
        return new Point(box.x + box.width / 2, box.y + box.height / 2);
    }

    static Foreign zoom(IEditorPart editor) {
        return viewer(editor).call("getRootEditPart").call("getZoomManager");
    }

    static void click(IEditorPart editor, Point at) {
        Control canvas = see(() -> canvas(editor));
        act(() -> page().activate(editor));
        User.mouse(canvas, SWT.MouseDown, at, 1);
        User.mouse(canvas, SWT.MouseUp, at, 1);
    }

    /** Presses the button, moves the mouse by 40 pixels each way, and lets go. */
    static void drag(IEditorPart editor, Point from) {
        Control canvas = see(() -> canvas(editor));
        act(() -> page().activate(editor));
        User.mouse(canvas, SWT.MouseDown, from, 1);
        for (int step = 10; step <= 40; step += 10) {
            Event move = new Event();
            move.x = from.x + step;
            move.y = from.y + step;
            move.stateMask = SWT.BUTTON1;
            act(() -> canvas.notifyListeners(SWT.MouseMove, move));
        }
        User.mouse(canvas, SWT.MouseUp, new Point(from.x + 40, from.y + 40), 1);
    }

    /** Chooses an entry of the Layers menu in the editor's tool bar. */
    static void switchLayer(IEditorPart editor, String layer) {
        act(() -> viewer(editor).call("deselectAll"));
        ToolItem button = tool(editor, "Layers");
        List<Menu> shown = new CopyOnWriteArrayList<>();
        Listener opening = event -> {
            if (event.widget instanceof Menu menu) {
                shown.add(menu);
            }
        };
        act(() -> {
            display().addFilter(SWT.Show, opening);
            button.notifyListeners(SWT.Selection, new Event());
        });
        Menu menu = await("the Layers menu", () -> shown.stream().findFirst());
        act(() -> {
            display().removeFilter(SWT.Show, opening);
            menu.setVisible(false);
        });
        User.menu(menu, layer);
    }

    static void pressTool(IEditorPart editor, String tip) {
        act(() -> viewer(editor).call("deselectAll"));
        ToolItem button = tool(editor, tip);
        User.begin(() -> button.notifyListeners(SWT.Selection, new Event()));
    }

    /** Chooses each enabled entry of a submenu, in turn. */
    static void chooseAll(Menu root, String... path) {
        act(() -> {
            Menu menu = root;
            menu.notifyListeners(SWT.Show, new Event());
            for (String entry : path) {
                menu = unfold(menu, entry);
            }
            for (MenuItem entry : menu.getItems()) {
                if (entry.isEnabled()) {
                    entry.notifyListeners(SWT.Selection, new Event());
                }
            }
        });
    }

    /** Splits the editor area, as dragging the editor's tab to its lower edge does. */
    static void moveBelow(IEditorPart editor) {
        act(() -> {
            MPart part = editor.getSite().getService(MPart.class);
            EModelService model = editor.getSite().getService(EModelService.class);
            MUIElement above = part.getParent();
            MPartStack below = model.createModelElement(MPartStack.class);
            below.getChildren().add(part);
            model.insert(below, (MPartStack) above, EModelService.BELOW, 0.5f);
        });
    }

    /** All of the editor's widgets. */
    static Control frame(IEditorPart editor) {
        return (Control) editor.getSite().getService(MPart.class).getWidget();
    }

    /** The rows of the Properties view. */
    static Map<String, String> properties() {
        return all(window(), Tree.class)
                .filter(tree -> tree.isVisible()
                        && tree.getColumnCount() == 2
                        && tree.getColumn(0).getText().equals("Property"))
                .flatMap(tree -> Stream.of(tree.getItems()))
                .flatMap(Diagrams::withChildren)
                .collect(Collectors.toMap(row -> row.getText(0), row -> row.getText(1), (first, second) -> first));
    }

    static void showProperties() {
        act(() -> page().showView(IPageLayout.ID_PROP_SHEET));
    }

    static Foreign viewer(IEditorPart editor) {
        return new Foreign(editor).call("getDiagramGraphicalViewer");
    }

    private static Menu unfold(Menu menu, String entry) {
        Menu below = Stream.of(menu.getItems())
                .filter(item -> item.getText().replace("&", "").equals(entry))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no menu entry " + entry))
                .getMenu();
        below.notifyListeners(SWT.Show, new Event());
        return below;
    }

    private static ToolItem tool(IEditorPart editor, String tip) {
        return await(
                "the tool " + tip,
                () -> all(window(), ToolBar.class)
                        .filter(Control::isVisible)
                        .flatMap(bar -> Stream.of(bar.getItems()))
                        .filter(item -> item.isEnabled()
                                && String.valueOf(item.getToolTipText()).startsWith(tip))
                        .findFirst());
    }

    private static Stream<TreeItem> withChildren(TreeItem row) {
        return Stream.concat(Stream.of(row), Stream.of(row.getItems()).flatMap(Diagrams::withChildren));
    }

    private static int number(Foreign box, String name) {
        return box.call(name).as(Integer.class);
    }
}
