package org.csp.dsl.ui.map;

import java.util.Optional;
import java.util.function.Predicate;
import org.csp.formats.maps.Pose;
import org.csp.solver.Cell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;

/** Turns the mouse and the keys into gestures. A drag that takes hold of nothing pans the map. */
final class MapInput {
    private static final int DRAG_PIXELS = 4;
    private static final int LONG_STEP = 10;

    private final MapCanvas canvas;
    private final Hand hand;
    private final Predicate<Event> shortcuts;
    private @Nullable Point pressed;
    private Stroke stroke = Stroke.CLICK;

    /** What a press of a button has turned out to be. */
    private enum Stroke {
        CLICK,
        PAN,
        GESTURE
    }

    /** {@code shortcuts} runs the action that a key stands for, if there is one. */
    MapInput(MapCanvas canvas, Hand hand, Predicate<Event> shortcuts) {
        this.canvas = canvas;
        this.hand = hand;
        this.shortcuts = shortcuts;
        canvas.addListener(
                SWT.MouseWheel,
                event -> canvas.zoom(Math.pow(MapCanvas.ZOOM_STEP, Integer.signum(event.count)), point(event)));
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        canvas.addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_MOUSE && canvas.hasPicture()) {
                hand.selectAt(onGrid(canvas.toControl(event.x, event.y)), pixel());
            }
        });
    }

    private void press(Event event) {
        canvas.setFocus();
        if (canvas.hasPicture() && event.button <= 2) {
            pressed = point(event);
            stroke = event.button == 1 ? Stroke.CLICK : Stroke.PAN;
            canvas.holdStill(true);
        }
    }

    private void move(Event event) {
        Point from = pressed;
        if (from == null) {
            showCursor(onGrid(point(event)));
            return;
        }
        if (stroke == Stroke.CLICK && Math.hypot(event.x - from.x, event.y - from.y) >= DRAG_PIXELS) {
            stroke = hand.grab(onGrid(from), pixel()) ? Stroke.GESTURE : Stroke.PAN;
        }
        if (stroke == Stroke.GESTURE) {
            hand.moveTo(onGrid(point(event)), pixel());
        } else if (stroke == Stroke.PAN) {
            canvas.pan(event.x - from.x, event.y - from.y);
            pressed = point(event);
        }
    }

    private void release(Event event) {
        if (pressed == null) {
            return;
        }
        pressed = null;
        Pose at = onGrid(point(event));
        if (stroke == Stroke.GESTURE || stroke == Stroke.CLICK && hand.tool().isPresent() && hand.grab(at, pixel())) {
            hand.drop();
        } else if (stroke == Stroke.CLICK) {
            canvas.pick(canvas.viewport().cellAt(event.x, event.y));
            hand.selectAt(at, pixel());
        }
        canvas.holdStill(false);
    }

    private void key(Event event) {
        if (!canvas.hasPicture() || shortcuts.test(event)) {
            return;
        }
        switch (event.character == 0 ? event.keyCode : event.character) {
            case SWT.ARROW_LEFT -> arrow(-1, 0, event.stateMask);
            case SWT.ARROW_RIGHT -> arrow(1, 0, event.stateMask);
            case SWT.ARROW_UP -> arrow(0, 1, event.stateMask);
            case SWT.ARROW_DOWN -> arrow(0, -1, event.stateMask);
            case SWT.CR, ' ' -> enter();
            case SWT.ESC -> hand.cancel();
            default -> {}
        }
    }

    private void arrow(int right, int up, int modifiers) {
        int cells = (modifiers & SWT.MOD1) == 0 ? 1 : LONG_STEP;
        if (hand.nudge(Pose.at(cells * right, cells * up), (modifiers & SWT.SHIFT) != 0, pixel())) {
            hand.ghost()
                    .map(box -> box.point(0, 0))
                    .or(() -> hand.drag().map(StationDrag::pointer))
                    .ifPresent(canvas::bringIntoSight);
        } else {
            canvas.step(new Cell(cells * right, cells * up));
            cursor().ifPresent(at -> hand.moveTo(at, pixel()));
        }
    }

    private void enter() {
        if (hand.isBusy()) {
            hand.drop();
            return;
        }
        canvas.step(Cell.ORIGIN);
        cursor().ifPresent(at -> {
            if (hand.tool().isPresent()) {
                hand.grab(at, pixel());
            } else {
                hand.selectAt(at, pixel());
            }
        });
    }

    private void showCursor(Pose at) {
        int shape = SWT.CURSOR_ARROW;
        Optional<int[]> handle = hand.handleAt(at, pixel());
        if (hand.tool().isPresent()) {
            shape = SWT.CURSOR_CROSS;
        } else if (handle.isPresent()) {
            shape = resizeCursor(handle.get()[0], handle.get()[1]);
        } else if (canvas.hasPicture() && hand.canMoveAt(at, pixel())) {
            shape = SWT.CURSOR_SIZEALL;
        }
        canvas.setCursor(canvas.getDisplay().getSystemCursor(shape));
    }

    private static int resizeCursor(int across, int up) {
        if (across * up == 0) {
            return across == 0 ? SWT.CURSOR_SIZENS : SWT.CURSOR_SIZEWE;
        }
        return across == up ? SWT.CURSOR_SIZENESW : SWT.CURSOR_SIZENWSE;
    }

    private Optional<Pose> cursor() {
        return canvas.picked().map(cell -> Pose.at(cell.x() + 0.5, cell.y() + 0.5));
    }

    private Pose onGrid(Point pixel) {
        return canvas.viewport().onGrid(pixel);
    }

    private double pixel() {
        return 1 / canvas.viewport().scale();
    }

    private static Point point(Event event) {
        return new Point(event.x, event.y);
    }
}
