package org.csp.dsl.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.csp.dsl.ui.MarkPainter;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.Route;
import org.csp.results.map.Layer;
import org.csp.results.map.Picture;
import org.csp.results.report.Axis;
import org.csp.results.report.Crop;
import org.csp.results.report.Painting;
import org.csp.solver.Cell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The map between its axes, with its zoom and the cell that is picked. */
public final class MapCanvas extends Canvas {
    static final double ZOOM_STEP = 1.25;

    /** In pixels: the room around the map, where the axes need none. */
    private static final int MARGIN = 22;

    private final Hand hand;
    private final Consumer<Cell> onPick;
    private final MarkPainter painter = new MarkPainter(this);
    private @Nullable Picture picture;
    private Layer layer = Layer.AREAS;
    private int labelWidth;
    private Point size = new Point(0, 0);

    /** None while the whole map is fitted to the canvas. */
    private @Nullable Viewport chosenViewport;

    /** The map must not slip from under the pointer when the texts around it grow. */
    private @Nullable Viewport heldViewport;

    private Optional<Cell> picked = Optional.empty();
    private List<Route> routes = List.of();

    MapCanvas(Composite parent, Hand hand, Consumer<Cell> onPick) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.hand = hand;
        this.onPick = onPick;
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> keepTheMiddle());
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
    }

    public Viewport viewport() {
        if (chosenViewport != null) {
            return chosenViewport;
        }
        if (heldViewport != null) {
            return heldViewport;
        }
        return picture == null
                ? new Viewport(1, 0, 0)
                : Viewport.fitting(picture.floor().window(), area());
    }

    boolean hasPicture() {
        return picture != null;
    }

    Optional<Cell> picked() {
        return picked;
    }

    /** The dock that is drawn over a point of the grid, or whose number or load is. */
    Optional<Dock> dockAt(Pose onGrid) {
        if (picture == null) {
            return Optional.empty();
        }
        Crop crop = viewport().crop(seen(picture));
        return new MapMarks(picture, crop).dockAt(crop.onPage(onGrid));
    }

    /** A site of the same size keeps the zoom and the picked cell, so that a rerun or an edit shows in place. */
    void show(Picture next) {
        if (picture == null
                || picture.grid().width() != next.grid().width()
                || picture.grid().height() != next.grid().height()) {
            chosenViewport = null;
            picked = Optional.empty();
        }
        picture = next;
        Painting.Window window = next.floor().window();
        // A close view has two more digits than the whole map.
        labelWidth = Axis.beside(next.site(), Crop.of(window, 400.0 / window.height())) + 8;
        show(List.of());
        picked.ifPresent(onPick);
    }

    void clear() {
        picture = null;
        redraw();
    }

    void show(Layer next) {
        layer = next;
        redraw();
    }

    /** The first route is the plan, and the others are its backups. */
    void show(List<Route> next) {
        routes = next;
        redraw();
    }

    void holdStill(boolean held) {
        heldViewport = held ? viewport() : null;
        redraw();
    }

    void fit() {
        chosenViewport = null;
        redraw();
    }

    void zoom(double factor) {
        zoom(factor, middle());
    }

    void zoom(double factor, Point about) {
        if (picture != null) {
            double smallest = Viewport.fitting(picture.floor().window(), area()).scale() / 2;
            chosenViewport = viewport().zoomed(factor, smallest, about.x, about.y);
            pan(0, 0);
        }
    }

    void pan(int right, int down) {
        if (picture != null) {
            chosenViewport = viewport().moved(right, down, picture.floor().window(), area());
            redraw();
        }
    }

    void bringIntoSight(Pose onGrid) {
        Point at = viewport().pixelAt(onGrid.x(), onGrid.y());
        if (chosenViewport != null && heldViewport == null && !area().contains(at)) {
            pan(middle().x - at.x, middle().y - at.y);
        }
    }

    /** Picks another cell; the first time, the one in the middle. */
    void step(Cell by) {
        pick(picked.map(by::plus).orElseGet(() -> viewport().cellAt(middle().x, middle().y)));
        picked.ifPresent(cell -> bringIntoSight(Pose.at(cell.x() + 0.5, cell.y() + 0.5)));
    }

    void pick(Cell cell) {
        if (picture != null && picture.grid().contains(cell.x(), cell.y())) {
            picked = Optional.of(cell);
            onPick.accept(cell);
        }
    }

    /** For when the view is resized. A text that grows changes only the height, and must not move the map. */
    private void keepTheMiddle() {
        if (chosenViewport != null && getSize().x != size.x) {
            pan((getSize().x - size.x) / 2, (getSize().y - size.y) / 2);
        }
        size = getSize();
    }

    private Rectangle area() {
        Rectangle all = getClientArea();
        return new Rectangle(
                labelWidth,
                MARGIN,
                Math.max(1, all.width - labelWidth - MARGIN),
                Math.max(1, all.height - MARGIN - Axis.BELOW));
    }

    private Rectangle seen(Picture shown) {
        return viewport().bounds(shown.floor().window()).intersection(area());
    }

    private Point middle() {
        Rectangle area = area();
        return new Point(area.x + area.width / 2, area.y + area.height / 2);
    }

    private void paint(GC gc) {
        if (picture == null) {
            return;
        }
        if (isFocusControl()) {
            gc.drawFocus(0, 0, getSize().x, getSize().y);
        }
        Viewport viewport = viewport();
        Rectangle seen = seen(picture);
        if (seen.isEmpty()) {
            return;
        }
        new Raster(picture, layer, Palette.of(this), viewport).paint(gc, seen);
        MapMarks marks = new MapMarks(picture, viewport.crop(seen));
        painter.paint(gc, marks.around(), seen.x, seen.y);
        // A station on the map's edge may reach beyond it, but nothing may run across the labels.
        int beyond = chosenViewport == null ? MARGIN : 1;
        gc.setClipping(seen.x - beyond, seen.y - beyond, seen.width + 2 * beyond, seen.height + 2 * beyond);
        painter.paint(gc, marks.over(hand, picked, routes), seen.x, seen.y);
        gc.setClipping((Rectangle) null);
    }
}
