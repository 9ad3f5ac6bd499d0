package org.csp.results.report;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Site;

/** An SVG document that grows downward. */
public final class SvgPage {
    public static final int PADDING = 20;
    static final int LINE = 22;

    /** A little more than the font's average, since text cannot be measured here. */
    private static final double LETTER = 7.4;

    private final StringBuilder svg = new StringBuilder();
    private int width;
    private double top = PADDING;
    private double legendEnd = PADDING;
    private final String title;
    private final String name;
    private int ids;

    /** Ids begin with the name, which must differ between the documents in one HTML page. */
    public SvgPage(String title, String name) {
        this.title = title;
        this.name = name;
    }

    public void widen(double least) {
        width = Math.max(width, (int) Math.ceil(least));
    }

    /** Leaves a space, and returns where it ends. */
    public double advance(double height) {
        top += height;
        legendEnd = PADDING;
        return top;
    }

    String newId() {
        return name + ids++;
    }

    void heading(String text, int size) {
        emit(
                "<text x='%d' y='%.0f' font-size='%d' font-weight='bold'>%s</text>",
                PADDING, advance(LINE - 6), size, Words.markup(text));
    }

    void paragraph(String text) {
        Matcher lines = Pattern.compile("\\S.{0," + (int) (width / LETTER) + "}(?=\\s|$)|\\S+")
                .matcher(Words.printable(text));
        while (lines.find()) {
            emit("<text x='%d' y='%.0f'>%s</text>", PADDING, advance(LINE), Words.markup(lines.group()));
        }
    }

    /** Adds to the legend on the current line, or on the next if that is full. */
    void legend(double symbolWidth, String symbol, String label) {
        double length = symbolWidth + 6 + 0.95 * LETTER * label.length() + 12;
        if (legendEnd + length > PADDING + width) {
            advance(LINE);
        }
        emit(
                "<g transform='translate(%.0f %.0f)'>%s<text x='%.0f' font-size='13'>%s</text></g>",
                legendEnd, top, symbol, symbolWidth + 6, label);
        legendEnd += length + 12;
    }

    /** Puts marks with their origin at a point. */
    public void draw(double x, double y, List<Mark> marks) {
        emit("<g transform='translate(%.1f %.1f)'>%s</g>", x, y, SvgMarks.of(marks));
    }

    /**
     * Adds a part of a site with its axes. Both tasks draw on it in the crop's pixels; what the first draws is clipped to
     * it.
     */
    void map(Site site, Crop crop, Runnable floor, Runnable marks) {
        int beside = Axis.beside(site, crop);
        widen(beside + crop.width());
        emit("<g transform='translate(%d %.0f)'>", PADDING + beside, advance(LINE + 4));
        emit("<svg width='%.1f' height='%.1f'>", crop.width(), crop.height());
        floor.run();
        emit("</svg>%s", SvgMarks.of(Axis.frame(site, crop)));
        marks.run();
        emit("</g>");
        advance(crop.height() + Axis.BELOW);
    }

    void emit(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    @Override
    public String toString() {
        return String.format(
                        Locale.ROOT,
                        "<svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' font-family='Helvetica, Arial, sans-serif' font-size='14' stroke-linejoin='round' fill='%3$s'>\n"
                                + "<title>%4$s</title>\n<rect width='%1$d' height='%2$d' fill='#fff'/>\n",
                        width + 2 * PADDING,
                        (int) top,
                        Colour.INK,
                        Words.markup(title))
                + svg + "</svg>\n";
    }
}
