package org.csp.dsl.ui;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.csp.formats.maps.Pose;
import org.csp.results.report.Colour;
import org.csp.results.report.Mark;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** Paints the marks that SVG files hold on a control, in its theme. It lives as long as the control. */
public final class MarkPainter {
    private final Control control;

    /** By size, which is negative for a bold one. */
    private final Map<Integer, Font> fonts = new HashMap<>();

    public MarkPainter(Control control) {
        this.control = control;
        control.addListener(SWT.Dispose, event -> fonts.values().forEach(Font::dispose));
    }

    /** With the marks' origin at a pixel. */
    public void paint(GC gc, List<Mark> marks, double left, double top) {
        boolean dark = Workbenches.isDark(control);
        Pose origin = Pose.at(left, top);
        gc.setAntialias(SWT.ON);
        for (Mark mark : marks) {
            if (mark instanceof Mark.Area area) {
                gc.setAlpha((int) (255 * area.opacity()));
                fill(gc, path(gc, origin, area.corners()), colour(area.colour(), dark));
                gc.setAlpha(255);
            } else if (mark instanceof Mark.Disc disc) {
                Pose corner = origin.then(disc.centre());
                float radius = (float) disc.radius();
                Path path = new Path(gc.getDevice());
                path.addArc((float) corner.x() - radius, (float) corner.y() - radius, 2 * radius, 2 * radius, 0, 360);
                fill(gc, path, colour(disc.colour(), dark));
            } else if (mark instanceof Mark.Line line) {
                gc.setForeground(colour(line.colour(), dark));
                stroke(gc, path(gc, origin, line.points()), line);
            } else if (mark instanceof Mark.Text text) {
                gc.setForeground(colour(text.colour(), dark));
                write(gc, text, origin.then(text.at()));
            }
        }
        gc.setLineAttributes(new LineAttributes(1));
        gc.setFont(control.getFont());
    }

    private static void fill(GC gc, Path path, Color colour) {
        gc.setBackground(colour);
        gc.fillPath(path);
        path.dispose();
    }

    private static void stroke(GC gc, Path path, Mark.Line line) {
        LineAttributes pen = new LineAttributes((float) line.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND);
        if (line.dashed()) {
            pen.style = SWT.LINE_CUSTOM;
            pen.dash = new float[] {4, 3};
        }
        gc.setLineAttributes(pen);
        gc.drawPath(path);
        path.dispose();
    }

    private void write(GC gc, Mark.Text text, Pose at) {
        gc.setFont(fonts.computeIfAbsent(text.bold() ? -text.size() : text.size(), size -> {
            FontData data = control.getFont().getFontData()[0];
            // Fonts are sized in points, and the desktop's are often wider than the layout allows for.
            data.setHeight(Math.max(6, text.size() * 68 / control.getDisplay().getDPI().y));
            data.setStyle(text.bold() ? SWT.BOLD : SWT.NORMAL);
            return new Font(control.getDisplay(), data);
        }));
        Point extent = gc.stringExtent(text.text());
        double before =
                switch (text.align()) {
                    case START -> 0;
                    case MIDDLE -> extent.x / 2.0;
                    case END -> extent.x;
                };
        gc.drawString(text.text(), (int) Math.round(at.x() - before), (int) Math.round(at.y() - extent.y / 2.0), true);
    }

    private static Path path(GC gc, Pose origin, List<Pose> points) {
        Path path = new Path(gc.getDevice());
        path.moveTo((float) (origin.x() + points.get(0).x()), (float)
                (origin.y() + points.get(0).y()));
        points.stream()
                .skip(1)
                .forEach(point -> path.lineTo((float) (origin.x() + point.x()), (float) (origin.y() + point.y())));
        return path;
    }

    private static Color colour(Colour colour, boolean dark) {
        int rgb = dark ? colour.dark() : colour.light();
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
