package org.csp.results.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A colour of every picture and view, as red, green and blue.
 *
 * @param light on white
 * @param dark in a dark theme
 */
public record Colour(int light, int dark) {
    /** For text and lines. */
    public static final Colour INK = new Colour(0x1c2430, 0xffffff);

    /** What goes behind a mark, so that it shows on any cell. */
    public static final Colour PAPER = new Colour(0xffffff, 0x14181f);

    /** For text that matters less. */
    public static final Colour QUIET = new Colour(0x5b6674, 0xaab2bd);

    /** For borders and grids. */
    public static final Colour RULE = new Colour(0x8a94a0, 0x6e7683);

    public static final Colour FAULT = new Colour(0xb42328, 0xff8a8a);
    public static final Colour STATION = new Colour(0x0b5cad, 0x9cc7ff);
    public static final Colour EXISTING = new Colour(0x0b7a75, 0x6fe0d6);
    public static final Colour PLAN = new Colour(0xc2410c, 0xffa066);

    /** For service areas. */
    public static final List<Colour> AREAS = List.of(
            new Colour(0xa8d3f0, 0x335a78),
            new Colour(0xfbd9a0, 0x785f35),
            new Colour(0xb5e2b8, 0x3a683f),
            new Colour(0xf6c3d0, 0x784252),
            new Colour(0xf3eea6, 0x686630),
            new Colour(0xa5e0dc, 0x2d6a66),
            new Colour(0xd5c9f2, 0x55477f),
            new Colour(0xe0cdb8, 0x5f5043));

    private static final List<Colour> RAMP = List.of(
            new Colour(0xfffbd6, 0x1b2a4a),
            new Colour(0xc7e9b4, 0x1d526b),
            new Colour(0x7fcdbb, 0x1f7a8c),
            new Colour(0x41b6c4, 0x5dad8b),
            new Colour(0x2c7fb8, 0x9be08a));

    /** From needing nothing to needing the most. */
    public static final List<Colour> HEATS =
            IntStream.rangeClosed(0, 64).mapToObj(Colour::heat).toList();

    /** {@code share} is the second colour's, of 255. */
    public static int mix(int one, int other, int share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= ((one >> shift & 0xFF) * (255 - share) + (other >> shift & 0xFF) * share) / 255 << shift;
        }
        return mixed;
    }

    /** The light one, as SVG and CSS write it. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "#%06x", light);
    }

    private static Colour heat(int level) {
        Colour from = RAMP.get(level / 16);
        Colour to = RAMP.get((level + 15) / 16);
        int share = level % 16 * 16;
        return new Colour(mix(from.light, to.light, share), mix(from.dark, to.dark, share));
    }
}
