package org.csp.dsl.ui.map;

import java.util.function.ToIntFunction;
import org.csp.dsl.ui.Workbenches;
import org.csp.results.report.Colour;
import org.csp.results.report.Painting;
import org.eclipse.swt.widgets.Control;

/** The colours that all pictures share, for a light or a dark theme. */
enum Palette {
    LIGHT(Colour::light),
    DARK(Colour::dark);

    private final ToIntFunction<Colour> theme;
    private final int[] shades;

    Palette(ToIntFunction<Colour> theme) {
        this.theme = theme;
        shades = Painting.PALETTE.stream().mapToInt(theme).toArray();
    }

    static Palette of(Control control) {
        return Workbenches.isDark(control) ? DARK : LIGHT;
    }

    /** For one of the {@link Shades}. */
    int rgb(byte shade) {
        return shades[shade];
    }

    int rgb(Colour colour) {
        return theme.applyAsInt(colour);
    }
}
