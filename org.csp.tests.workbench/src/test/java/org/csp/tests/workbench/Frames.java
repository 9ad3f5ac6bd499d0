package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.act;
import static org.csp.tests.workbench.User.display;
import static org.csp.tests.workbench.User.mouse;
import static org.csp.tests.workbench.User.page;
import static org.csp.tests.workbench.User.pause;
import static org.csp.tests.workbench.User.see;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.csp.dsl.ui.map.MapCanvas;
import org.csp.dsl.ui.map.MapView;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;

/** A benchmark: how long the map takes to draw at each zoom, with its view maximised. */
final class Frames {
    private Frames() {}

    static void report(MapCanvas map) {
        act(() -> page().toggleZoom(page().findViewReference(MapView.ID)));
        pause(1000);
        Point size = see(map::getSize);
        Point middle = new Point(size.x / 2, size.y / 2);
        List<Double> millis = new ArrayList<>();
        for (int frame = 0; frame < 200; frame++) {
            mouse(map, SWT.MouseWheel, middle, frame / 20 % 2 == 0 ? 3 : -3);
            millis.add(see(() -> paintMillis(map, size)));
        }
        Collections.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "Map of %d x %d pixels: median %.1f ms a frame, 95th percentile %.1f ms%n",
                size.x,
                size.y,
                millis.get(100),
                millis.get(190));
        act(() -> page().toggleZoom(page().findViewReference(MapView.ID)));
    }

    private static double paintMillis(MapCanvas map, Point size) {
        Image frame = new Image(display(), size.x, size.y);
        Event paint = new Event();
        paint.gc = new GC(frame);
        long began = System.nanoTime();
        map.notifyListeners(SWT.Paint, paint);
        long ended = System.nanoTime();
        paint.gc.dispose();
        frame.dispose();
        return (ended - began) / 1e6;
    }
}
