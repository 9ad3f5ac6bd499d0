package org.csp.dsl.ui.map;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Names the colours that the map shows at present. */
final class Legend extends Composite {
    private static final int SWATCH = 14;

    Legend(Composite parent) {
        super(parent, SWT.NONE);
        RowLayout rows = new RowLayout();
        rows.spacing = 10;
        setLayout(rows);
    }

    void show(Scene scene, Layer layer) {
        Stream.of(getChildren()).forEach(Control::dispose);
        Shades shades = scene.shades();
        if (scene.stations().size() > scene.existing().size()) {
            station(scene.existing().isEmpty() ? "Station" : "New station", false);
        }
        if (!scene.existing().isEmpty()) {
            station("Existing station", true);
        }
        if (shades.uses(layer, Shades.FIRST_AREA, Shades.AREAS)) {
            strip(
                    "Each station's area",
                    Shades.FIRST_AREA,
                    Math.min(4, scene.stations().size()),
                    SWATCH);
        }
        if (shades.uses(layer, Shades.FIRST_HEAT, Shades.HEATS)) {
            strip("0 to " + shades.mostNeeded(), Shades.FIRST_HEAT, Shades.HEATS, 1);
        }
        new TreeMap<>(Map.of(
                        Shades.FLOOR,
                        "Free",
                        Shades.OBSTACLE,
                        "Obstacle",
                        Shades.KEEPOUT,
                        "Keepout",
                        Shades.UNKNOWN,
                        "Unknown",
                        Shades.CUT_OFF,
                        "Outside the area",
                        Shades.TOO_NARROW,
                        "Robot does not fit",
                        Shades.LEFT_OUT,
                        "All states left out",
                        Shades.PARTLY_LEFT_OUT,
                        "Some states left out",
                        Shades.UNSERVED,
                        "Not served"))
                .forEach((shade, meaning) -> {
                    if (shades.uses(layer, shade, 1)) {
                        strip(meaning, shade, 1, SWATCH);
                    }
                });
        scene.zones().markings().keySet().forEach(this::hatching);
        if (scene.zones().hasNamed()) {
            entry("Named zone", SWATCH, gc -> {
                gc.setForeground(Palette.of(this).zone);
                gc.setLineWidth(2);
                gc.drawRectangle(1, 1, SWATCH - 2, SWATCH - 2);
            });
        }
        requestLayout();
    }

    private void station(String meaning, boolean existing) {
        entry(
                meaning,
                SWATCH,
                gc -> MapCanvas.paintStation(
                        gc, Palette.of(this), new Point(SWATCH / 2, SWATCH / 2), SWATCH - 2, existing));
    }

    private void hatching(Marking marking) {
        entry(marking.label, SWATCH, gc -> {
            gc.setBackground(Palette.colour(Palette.of(this).rgb(marking)));
            for (int pixel = 0; pixel < SWATCH * SWATCH; pixel++) {
                if (marking.hatches(pixel % SWATCH + 1, pixel / SWATCH + 1)) {
                    gc.fillRectangle(pixel % SWATCH, pixel / SWATCH, 1, 1);
                }
            }
        });
    }

    private void strip(String meaning, int first, int count, int each) {
        entry(meaning, count * each, gc -> {
            for (int i = 0; i < count; i++) {
                gc.setBackground(Palette.of(this).shade(first + i));
                gc.fillRectangle(i * each, 0, each, SWATCH);
            }
            gc.setForeground(getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY));
            gc.drawRectangle(0, 0, count * each - 1, SWATCH - 1);
        });
    }

    private void entry(String meaning, int width, Consumer<GC> painter) {
        Composite entry = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(entry);
        Canvas swatch = new Canvas(entry, SWT.NO_FOCUS);
        GridDataFactory.swtDefaults().hint(width, SWATCH).applyTo(swatch);
        swatch.addListener(SWT.Paint, event -> {
            event.gc.setAntialias(SWT.ON);
            painter.accept(event.gc);
        });
        new Label(entry, SWT.NONE).setText(meaning);
    }
}
