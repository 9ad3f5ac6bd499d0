package org.csp.dsl.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.dsl.ui.MarkPainter;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.results.Dock;
import org.csp.results.map.Layer;
import org.csp.results.map.Picture;
import org.csp.results.map.Shades;
import org.csp.results.report.Colour;
import org.csp.results.report.DockMarks;
import org.csp.results.report.Mark;
import org.csp.results.report.Marks;
import org.csp.results.report.Overlay;
import org.csp.results.report.Paint;
import org.csp.results.report.Painting;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Names the colours and signs that the map shows at present. */
final class Legend extends Composite {
    private static final int SWATCH = 14;
    private static final Pose MIDDLE = Pose.at(SWATCH / 2.0, SWATCH / 2.0);

    private final MarkPainter painter = new MarkPainter(this);
    private List<Entry> shown = List.of();

    private record Entry(String meaning, int width, List<Mark> marks) {}

    Legend(Composite parent) {
        super(parent, SWT.NONE);
        RowLayout rows = new RowLayout();
        rows.spacing = 8;
        rows.marginLeft = 0;
        setLayout(rows);
    }

    void show(Picture picture, Layer layer) {
        show(entries(picture, layer));
    }

    void clear() {
        show(List.of());
    }

    private void show(List<Entry> entries) {
        if (!entries.equals(shown)) {
            shown = entries;
            Stream.of(getChildren()).forEach(Control::dispose);
            entries.forEach(this::add);
            requestLayout();
        }
    }

    private static List<Entry> entries(Picture picture, Layer layer) {
        List<Entry> entries = new ArrayList<>();
        Shades shades = picture.shades();
        long existing = picture.docks().stream().filter(Dock::existing).count();
        List<Dock> shaped = picture.docks().stream()
                .filter(dock -> dock.shapes().isPresent())
                .toList();
        DockMarks.legend(shaped).forEach((meaning, marks) -> entries.add(new Entry(meaning, SWATCH, marks)));
        if (shaped.isEmpty() && picture.docks().size() > existing) {
            entries.add(station(existing == 0 ? "station" : "new station", false));
        }
        if (existing > 0) {
            entries.add(station("existing station", true));
        }
        picture.worst().ifPresent(any -> entries.add(new Entry("worst case", SWATCH, MapMarks.worstCase(MIDDLE))));
        if (shades.uses(layer, Painting.FIRST_AREA, Colour.AREAS.size())) {
            entries.add(strip(
                    "service areas",
                    Colour.AREAS.subList(0, Math.min(4, picture.docks().size())),
                    SWATCH));
        }
        if (shades.uses(layer, Painting.FIRST_HEAT, Colour.HEATS.size())) {
            entries.add(strip("0 to " + shades.mostNeeded(), Colour.HEATS, 1));
        }
        Stream.of(Paint.values())
                .filter(paint -> shades.uses(layer, paint.ordinal(), 1)
                        || paint == Paint.TOO_NARROW
                                && picture.floor().backdrop().side() < 1)
                .forEach(paint -> entries.add(strip(
                        picture.outcome().map(paint::label).orElse(paint.label()), List.of(paint.colour()), SWATCH)));
        picture.floor().overlays().stream().map(Overlay::kind).distinct().forEach(kind -> entries.add(zone(kind)));
        return entries;
    }

    private static Entry station(String meaning, boolean existing) {
        return new Entry(meaning, SWATCH, MapMarks.station(MIDDLE, SWATCH - 2, existing));
    }

    private static Entry zone(Overlay.Kind kind) {
        Marks marks = new Marks();
        if (kind == Overlay.Kind.NAMED) {
            marks.outline(Marks.rectangle(1, 1, SWATCH - 2, SWATCH - 2), kind.colour(), 2, false);
        }
        IntStream.range(0, SWATCH * SWATCH)
                .filter(pixel -> kind.hatches(pixel % SWATCH + 1, pixel / SWATCH + 1))
                .forEach(pixel -> marks.area(Marks.rectangle(pixel % SWATCH, pixel / SWATCH, 1, 1), kind.colour(), 1));
        return new Entry(kind.label(), SWATCH, marks.list());
    }

    private static Entry strip(String meaning, List<Colour> colours, int each) {
        Marks marks = new Marks();
        for (int i = 0; i < colours.size(); i++) {
            marks.area(Marks.rectangle(i * each, 0, each, SWATCH), colours.get(i), 1);
        }
        marks.outline(Marks.rectangle(0.5, 0.5, colours.size() * each - 1, SWATCH - 1), Colour.RULE, 1, false);
        return new Entry(meaning, colours.size() * each, marks.list());
    }

    private void add(Entry entry) {
        Composite pair = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(pair);
        Canvas swatch = new Canvas(pair, SWT.NO_FOCUS);
        GridDataFactory.swtDefaults().hint(entry.width(), SWATCH).applyTo(swatch);
        swatch.addListener(SWT.Paint, event -> painter.paint(event.gc, entry.marks(), 0, 0));
        new Label(pair, SWT.NONE).setText(Words.sentence(entry.meaning()));
    }
}
