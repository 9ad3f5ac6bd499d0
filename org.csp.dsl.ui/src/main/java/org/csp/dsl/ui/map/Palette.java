package org.csp.dsl.ui.map;

import org.csp.dsl.ui.Workbenches;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;

/** The colour of each of the {@link Shades}, for a light or a dark theme. */
final class Palette {
    private static final Palette LIGHT = new Palette(false);
    private static final Palette DARK = new Palette(true);
    private static final double GOLDEN_ANGLE = 137.508;

    /** For lines and numbers. */
    final Color ink;

    /** What goes behind ink, so that it shows on any cell. */
    final Color paper;

    /** For the outlines and names of zones. */
    final Color zone;

    /** For existing stations, which in ink would pass for obstacles. */
    final Color existing;

    private final boolean dark;
    private final int[] colours = new int[256];

    private Palette(boolean dark) {
        this.dark = dark;
        existing = colour(dark ? 0x7FB2FF : 0x1450C8);
        zone = colour(dark ? 0xC9B3FF : 0x5B3FA8);
        ink = colour(dark ? 0xFFFFFF : 0x14181F);
        paper = colour(dark ? 0x14181F : 0xFFFFFF);
        colours[Shades.FLOOR] = dark ? 0x1C2026 : 0xF7F8FA;
        colours[Shades.OBSTACLE] = dark ? 0xAAB2BD : 0x3B4350;
        colours[Shades.TOO_NARROW] = dark ? 0x4A515B : 0xC9CED6;
        colours[Shades.KEEPOUT] = dark ? 0xB08AA8 : 0x7A4A6E;
        colours[Shades.UNKNOWN] = dark ? 0x6E7683 : 0x8B93A1;
        colours[Shades.CUT_OFF] = dark ? 0x6A604C : 0xCFC5AE;
        colours[Shades.LEFT_OUT] = dark ? 0xD99A1E : 0xF0A81E;
        colours[Shades.PARTLY_LEFT_OUT] = dark ? 0x6B5626 : 0xFBE3AE;
        colours[Shades.UNSERVED] = dark ? 0xFF5252 : 0xD62828;
        fillRanges();
    }

    private void fillRanges() {
        int[] ramp = dark ? new int[] {0x1B2A4A, 0x1F7A8C, 0x9BE08A} : new int[] {0xF3F9D2, 0x5EC0BE, 0x2A5CAA};
        for (int i = 0; i < Shades.HEATS; i++) {
            int along = 2 * 255 * i / (Shades.HEATS - 1);
            colours[Shades.FIRST_HEAT + i] =
                    along <= 255 ? mix(ramp[0], ramp[1], along) : mix(ramp[1], ramp[2], along - 255);
        }
        // Stations with near numbers stand near each other, so their hues lie far apart.
        for (int i = 0; i < Shades.AREAS; i++) {
            RGB area = new RGB(
                    (float) ((205 + i * GOLDEN_ANGLE) % 360),
                    (dark ? 0.5f : 0.28f) + i % 3 * 0.05f,
                    dark ? 0.44f : 0.95f);
            colours[Shades.FIRST_AREA + i] = area.red << 16 | area.green << 8 | area.blue;
        }
    }

    static Palette of(Control control) {
        return Workbenches.isDark(control) ? DARK : LIGHT;
    }

    int rgb(int shade) {
        return colours[shade & 0xFF];
    }

    int rgb(Marking marking) {
        return dark ? marking.onDark : marking.onLight;
    }

    Color shade(int shade) {
        return colour(rgb(shade));
    }

    /** {@code share} is the second colour's, of 255. */
    static int mix(int one, int other, int share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= ((one >> shift & 0xFF) * (255 - share) + (other >> shift & 0xFF) * share) / 255 << shift;
        }
        return mixed;
    }

    static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
