package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.awaitWords;
import static org.csp.tests.workbench.User.command;
import static org.csp.tests.workbench.User.mouse;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.see;
import static org.csp.tests.workbench.User.until;

import java.util.stream.IntStream;
import org.csp.dsl.ui.map.MapCanvas;
import org.csp.dsl.ui.map.MapView;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;

/** Works the Station Map. Positions are on the grid, where a cell's centre ends in .5. */
abstract class MapCase extends WorkbenchCase {
    /** Opens a model, and gives its map the focus. */
    static StyledText preview(IFile model) {
        StyledText editor = open(model);
        command("org.csp.preview");
        awaitWords(mapView(), "Preview: ");
        focusMap();
        return editor;
    }

    static void focusMap() {
        act(() -> page().showView(MapView.ID));
    }

    static void drag(double fromX, double fromY, double toX, double toY) {
        hold(fromX, fromY, toX, toY);
        release(toX, toY);
    }

    /** Begins a drag, and keeps the button down. */
    static void hold(double fromX, double fromY, double toX, double toY) {
        mouse(map(), SWT.MouseDown, pixel(fromX, fromY), 1);
        moveTo((fromX + toX) / 2, (fromY + toY) / 2);
        moveTo(toX, toY);
    }

    static void moveTo(double x, double y) {
        mouse(map(), SWT.MouseMove, pixel(x, y), 0);
    }

    static void release(double x, double y) {
        mouse(map(), SWT.MouseUp, pixel(x, y), 1);
    }

    /** Each is a character or a key code, plus any modifiers. */
    static void keys(int... strokes) {
        MapCanvas map = map();
        IntStream.of(strokes).forEach(stroke -> {
            Event key = new Event();
            key.stateMask = stroke & SWT.MODIFIER_MASK;
            key.keyCode = stroke & SWT.KEY_MASK;
            key.character = (key.keyCode & SWT.KEYCODE_BIT) == 0 ? (char) key.keyCode : 0;
            act(() -> map.notifyListeners(SWT.KeyDown, key));
        });
    }

    static void awaitText(StyledText editor, String text) {
        until("the text " + text.hashCode(), () -> editor.getText().equals(text));
    }

    static Point pixel(double x, double y) {
        MapCanvas map = map();
        return see(() -> map.viewport().pixelAt(x, y));
    }

    /** What the map paints now, which the screen may not show yet. */
    static ImageData painted(MapCanvas map) {
        Image frame = new Image(map.getDisplay(), map.getSize().x, map.getSize().y);
        Event paint = new Event();
        paint.gc = new GC(frame);
        try {
            map.notifyListeners(SWT.Paint, paint);
            return frame.getImageData();
        } finally {
            paint.gc.dispose();
            frame.dispose();
        }
    }
}
