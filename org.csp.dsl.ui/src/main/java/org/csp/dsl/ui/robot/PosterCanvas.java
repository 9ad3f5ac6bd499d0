package org.csp.dsl.ui.robot;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.csp.dsl.portrait.Panel;
import org.csp.dsl.portrait.Poster;
import org.csp.dsl.ui.MarkPainter;
import org.csp.formats.maps.Pose;
import org.csp.results.report.Colour;
import org.csp.results.report.Marks;
import org.csp.solver.Cell;
import org.csp.solver.Primitive;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.jspecify.annotations.Nullable;

/** Shows a poster, with one primitive and one of its cells chosen by mouse or keys. */
public final class PosterCanvas extends Canvas {
    private static final int MARGIN = 8;
    private static final int SCROLL_STEP = 40;

    private final MarkPainter painter = new MarkPainter(this);
    private final BiConsumer<String, Cell> onToggle;
    private final Consumer<String> onReveal;
    private final Consumer<String> onChoice;
    private @Nullable Poster poster;
    private List<Panel> panels = List.of();
    private Optional<Panel> chosen = Optional.empty();
    private Cell cell = Cell.ORIGIN;

    /** The first two are given a primitive's name, and the last a sentence about what is chosen. */
    PosterCanvas(
            Composite parent, BiConsumer<String, Cell> onToggle, Consumer<String> onReveal, Consumer<String> onChoice) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL | SWT.H_SCROLL);
        this.onToggle = onToggle;
        this.onReveal = onReveal;
        this.onChoice = onChoice;
        addListener(SWT.Paint, this::paint);
        addListener(SWT.MouseDown, this::click);
        addListener(SWT.KeyDown, this::press);
        addListener(SWT.Resize, event -> fitBars());
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        getHorizontalBar().addListener(SWT.Selection, event -> redraw());
        getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = "The robot's primitives. " + choice()));
        fitBars();
    }

    /** The width that a poster should be laid out for. */
    int room() {
        return Math.max(120, getSize().x - getVerticalBar().getSize().x - 2 * MARGIN);
    }

    /** What was chosen stays so, if the new poster has it. */
    void show(Poster shown) {
        poster = shown;
        panels = shown.panels();
        chosen = primitive().flatMap(known -> shown.panel(known.name()));
        cell = move().filter(move -> move.shows(cell)).isPresent() ? cell : Cell.ORIGIN;
        fitBars();
        onChoice.accept(choice());
        redraw();
    }

    void clear() {
        poster = null;
        panels = List.of();
        fitBars();
        choose(Optional.empty());
    }

    /** Without a name, chooses nothing and goes to the top. */
    void choose(Optional<String> primitive) {
        chosen = Optional.empty();
        Optional<Panel> panel = Optional.ofNullable(poster).flatMap(shown -> primitive.flatMap(shown::panel));
        if (panel.isPresent()) {
            choose(panel.get(), Cell.ORIGIN);
        } else {
            getVerticalBar().setSelection(0);
            onChoice.accept(choice());
            redraw();
        }
    }

    /** The middle of one of a primitive's cells, if that is drawn. */
    public Optional<Point> pixel(String primitive, Cell of) {
        return Optional.ofNullable(poster)
                .flatMap(shown -> shown.panel(primitive))
                .flatMap(panel -> panel.move().filter(move -> move.shows(of)).map(move -> {
                    Pose corner = move.square(of).get(0);
                    return new Point((int) (left() + panel.left() + corner.x() + move.scale() / 2), (int)
                            (top() + panel.top() + corner.y() + move.scale() / 2));
                }));
    }

    private void choose(Panel panel, Cell within) {
        chosen = Optional.of(panel);
        cell = within;
        scrollTo(getVerticalBar(), panel.top(), panel.height());
        scrollTo(getHorizontalBar(), panel.left(), panel.width());
        onChoice.accept(choice());
        redraw();
    }

    private void click(Event event) {
        setFocus();
        double x = event.x - left();
        double y = event.y - top();
        for (Panel panel : panels) {
            if (event.button == 1 && panel.move().isPresent() && panel.contains(x, y)) {
                Optional<Cell> hit = panel.cellAt(x, y);
                choose(panel, hit.orElse(Cell.ORIGIN));
                String name = primitive().orElseThrow().name();
                // A double click would only take back the first click, or hit a cell that has moved under it.
                if (event.count < 2) {
                    hit.ifPresentOrElse(at -> onToggle.accept(name, at), () -> onReveal.accept(name));
                }
            }
        }
    }

    private void press(Event key) {
        List<Panel> moves =
                panels.stream().filter(panel -> panel.move().isPresent()).toList();
        if (moves.isEmpty() || (key.stateMask & SWT.MODIFIER_MASK) != 0) {
            return;
        }
        int index = chosen.map(moves::indexOf).orElse(-1);
        // The scroll bars would act on these keys too.
        key.doit = false;
        switch (key.keyCode) {
            case SWT.PAGE_DOWN -> choose(moves.get(Math.min(moves.size() - 1, index + 1)), Cell.ORIGIN);
            case SWT.PAGE_UP -> choose(moves.get(Math.max(0, index - 1)), Cell.ORIGIN);
            case SWT.HOME -> choose(moves.get(0), Cell.ORIGIN);
            case SWT.END -> choose(moves.get(moves.size() - 1), Cell.ORIGIN);
            case SWT.ARROW_LEFT -> step(moves, -1, 0);
            case SWT.ARROW_RIGHT -> step(moves, 1, 0);
            case SWT.ARROW_UP -> step(moves, 0, 1);
            case SWT.ARROW_DOWN -> step(moves, 0, -1);
            case SWT.SPACE -> primitive().ifPresent(known -> onToggle.accept(known.name(), cell));
            case SWT.CR, SWT.KEYPAD_CR -> primitive().ifPresent(known -> onReveal.accept(known.name()));
            default -> key.doit = true;
        }
    }

    private void step(List<Panel> moves, int right, int up) {
        Cell next = cell.plus(new Cell(right, up));
        choose(
                chosen.orElse(moves.get(0)),
                move().filter(move -> move.shows(next)).isPresent() ? next : cell);
    }

    private void paint(Event event) {
        for (Panel panel : panels) {
            double top = top() + panel.top();
            if (top < event.y + event.height + MARGIN && top + panel.height() > event.y - MARGIN) {
                painter.paint(event.gc, panel.marks(), left() + panel.left(), top);
            }
        }
        chosen.ifPresent(panel -> {
            Marks marks = new Marks();
            marks.outline(Marks.rectangle(-4, -4, panel.width() + 8, panel.height() + 6), Colour.STATION, 2, false);
            if (isFocusControl()) {
                marks.outline(move().orElseThrow().square(cell), Colour.INK, 2, false);
            }
            painter.paint(event.gc, marks.list(), left() + panel.left(), top() + panel.top());
        });
    }

    private String choice() {
        return primitive()
                .map(known ->
                        known.name() + (known.swept().contains(cell) ? " sweeps " : " does not sweep ") + cell + ".")
                .orElse("");
    }

    private Optional<Panel.Move> move() {
        return chosen.flatMap(Panel::move);
    }

    private Optional<Primitive> primitive() {
        return move().map(Panel.Move::primitive);
    }

    private int left() {
        return MARGIN - getHorizontalBar().getSelection();
    }

    private int top() {
        return MARGIN - getVerticalBar().getSelection();
    }

    private void fitBars() {
        fit(getHorizontalBar(), poster == null ? 0 : poster.width(), getClientArea().width);
        fit(getVerticalBar(), poster == null ? 0 : poster.height(), getClientArea().height);
    }

    private static void fit(ScrollBar bar, double content, int visible) {
        int whole = Math.max(visible, (int) content + 2 * MARGIN);
        bar.setValues(Math.min(bar.getSelection(), whole - visible), 0, whole, visible, SCROLL_STEP, visible);
        bar.setEnabled(whole > visible);
    }

    private static void scrollTo(ScrollBar bar, double from, double length) {
        int least = (int) (from + length) + 2 * MARGIN - bar.getThumb();
        bar.setSelection(Math.min((int) from, Math.max(least, bar.getSelection())));
    }
}
