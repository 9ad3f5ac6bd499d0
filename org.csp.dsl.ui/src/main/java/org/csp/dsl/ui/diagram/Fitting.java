package org.csp.dsl.ui.diagram;

import java.lang.reflect.Method;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Keeps a diagram fitted to its editor, until the user zooms. */
final class Fitting {
    /** In pixels: room for the scroll bars, and a margin. */
    private static final int RESERVE = 24;

    private static final double SMALLEST_ZOOM = 0.01;
    private static final double LARGEST_ZOOM = 1.5;

    private final Foreign zoom;
    private final Control canvas;
    private double fitted;

    private Fitting(Foreign viewer) {
        zoom = viewer.call("getRootEditPart").call("getZoomManager");
        canvas = viewer.call("getControl").as(Control.class);
        fitted = level();
        // An animated zoom paints the whole map several times, and the workbench waits for it.
        zoom.call(
                "setZoomAnimationStyle",
                Foreign.constant(Foreign.type(Sirius.GEF, ".editparts.ZoomManager"), "ANIMATE_NEVER"));
    }

    /** On the display's thread. An editor that has just opened has no size yet. */
    static void keep(Foreign viewer) {
        Fitting fitting = new Fitting(viewer);
        fitting.foldPalette();
        fitting.canvas.addListener(SWT.Resize, resized -> fitting.fit());
        fitting.fit();
    }

    private void fit() {
        Point room = canvas.getSize();
        if (level() == fitted && room.x > RESERVE && room.y > RESERVE) {
            Foreign extent = extent();
            double across = (room.x - RESERVE) / (double) extent.call("width").as(Integer.class);
            double down = (room.y - RESERVE) / (double) extent.call("height").as(Integer.class);
            double percent = Math.floor(100 * level() * Math.min(across, down));
            zoom.call("setZoom", Math.max(SMALLEST_ZOOM, Math.min(LARGEST_ZOOM, percent / 100)));
            zoom.call("setViewLocation", extent().call("getLocation"));
            fitted = level();
        }
    }

    /** All that is drawn, and the origin, as zoomed. */
    private Foreign extent() {
        zoom.call("getViewport").call("getUpdateManager").call("performValidation");
        return zoom.call("getScalableFigure")
                .call("getFreeformExtent")
                .call("getCopy")
                .call("union", 0, 0);
    }

    private double level() {
        return zoom.call("getZoom").as(Double.class);
    }

    /** The palette has no tool for a result, and takes a fifth of the editor. GEF has no public way to fold it. */
    private void foldPalette() {
        Class<?> palette = Foreign.type(Sirius.GEF, ".ui.palette.FlyoutPaletteComposite");
        Control around = canvas;
        while (around != null && !palette.isInstance(around)) {
            around = around.getParent();
        }
        if (around != null) {
            try {
                Method setState = palette.getDeclaredMethod("setState", int.class);
                setState.setAccessible(true);
                setState.invoke(
                        around, Foreign.constant(palette, "STATE_COLLAPSED").value());
            } catch (ReflectiveOperationException otherVersion) {
                Platform.getLog(Fitting.class).info("The diagram's palette stays open", otherVersion);
            }
        }
    }
}
