package org.csp.dsl.portrait;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csp.dsl.validation.Transitions;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Pose;
import org.csp.results.report.Colour;
import org.csp.results.report.Mark;
import org.csp.results.report.Mark.Align;
import org.csp.results.report.Marks;
import org.csp.results.report.SvgPage;
import org.csp.solver.Configuration;
import org.csp.solver.Primitive;

/**
 * A robot's picture, laid out for a width: a legend, and for each configuration its faults, what it reaches and its
 * primitives. Panels flow like words.
 */
public final class Poster {
    /** Configurations beyond this many primitives are only named. */
    static final int MOST_PRIMITIVES = 1000;

    private static final int FILE_WIDTH = 1200;
    private static final int GAP = 14;

    private final Portrait portrait;
    private final int width;
    private final List<Panel> panels = new ArrayList<>();
    private double left;
    private double top;
    private double bottom;

    public Poster(Portrait portrait, int width) {
        this.portrait = portrait;
        this.width = width;
        paragraph(portrait.robot().name(), 18, true, Colour.INK);
        paragraph(portrait.summary(), 13, false, Colour.INK);
        Transitions transitions = new Transitions(portrait.robot());
        List<String> faulty = portrait.robot().configurations().stream()
                .filter(configuration -> !faults(configuration, transitions).isEmpty())
                .map(Configuration::name)
                .toList();
        if (!faulty.isEmpty()) {
            paragraph("See the marks on " + String.join(", ", faulty) + ".", 13, false, Colour.FAULT);
        }
        newRow(4);
        legend();
        Moves moves = new Moves(portrait);
        Reachable reachable = new Reachable(portrait);
        int room = MOST_PRIMITIVES;
        for (Configuration configuration : portrait.robot().configurations()) {
            heading(configuration, transitions);
            List<Primitive> own = reachable.primitives(configuration);
            List<Primitive> shown = own.subList(0, Math.min(room, own.size()));
            room -= shown.size();
            if (!shown.isEmpty()) {
                add(reachable.panel(configuration), GAP);
            }
            shown.forEach(primitive -> add(moves.panel(primitive), GAP));
            if (shown.size() < own.size()) {
                paragraph(
                        Words.count(own.size() - shown.size(), "primitive") + " not drawn; a picture holds "
                                + Words.number(MOST_PRIMITIVES) + ".",
                        Squares.FONT,
                        false,
                        Colour.QUIET);
            }
        }
    }

    public static void write(Portrait portrait, Writer out) throws IOException {
        Poster poster = new Poster(portrait, FILE_WIDTH);
        SvgPage page = new SvgPage("Robot " + portrait.robot().name(), "r");
        page.widen(poster.width());
        poster.panels.forEach(
                panel -> page.draw(SvgPage.PADDING + panel.left(), SvgPage.PADDING + panel.top(), panel.marks()));
        page.advance(poster.bottom + SvgPage.PADDING);
        out.write(page.toString());
    }

    /** In reading order. */
    public List<Panel> panels() {
        return List.copyOf(panels);
    }

    /** More than was asked for if a panel is wider. */
    public double width() {
        return panels.stream()
                .mapToDouble(panel -> panel.left() + panel.width())
                .reduce(0, Math::max);
    }

    public double height() {
        return bottom;
    }

    public Optional<Panel> panel(String primitive) {
        return panels.stream()
                .filter(panel -> panel.move()
                        .filter(move -> move.primitive().name().equals(primitive))
                        .isPresent())
                .findFirst();
    }

    private void legend() {
        boolean mirrored = !portrait.images().isEmpty();
        boolean headed = !portrait.kinematics().headings().isEmpty();
        key("start", marks -> Moves.start(marks, Pose.at(6, 8), headed));
        key(headed ? "end, with its heading" : "end", marks -> Moves.end(marks, Pose.at(8, 8), headed));
        swatch(mirrored ? "swept, as written" : "swept", Moves.WRITTEN);
        if (mirrored) {
            swatch("added by symmetry", Moves.IMAGE);
        }
        if (!portrait.body().isEmpty()) {
            key("body", marks -> marks.outline(Marks.rectangle(1, 2, 12, 12), Moves.BODY, 1.5, false));
        }
        key("reached in 1, 2, 3 steps", marks -> {
            for (int step = 0; step < Reachable.STEPS.size(); step++) {
                marks.area(Marks.rectangle(5 * step, 2, 5, 12), Reachable.STEPS.get(step), 1);
            }
        });
    }

    private void swatch(String label, Colour colour) {
        key(label, marks -> marks.area(Marks.rectangle(1, 2, 12, 12), colour, 1));
    }

    private void key(String label, Consumer<Marks> symbol) {
        Marks marks = new Marks();
        symbol.accept(marks);
        marks.text(label, Pose.at(20, 8), Align.START, Squares.FONT, Colour.QUIET);
        add(new Panel(32 + Mark.Text.width(label, Squares.FONT), 16, marks, Optional.empty()), 4);
    }

    private void heading(Configuration configuration, Transitions transitions) {
        newRow(GAP);
        Marks rule = new Marks();
        rule.line(Colour.RULE, 0.5, Pose.ORIGIN, Pose.at(width, 0));
        add(new Panel(width, 6, rule, Optional.empty()), 0);
        newRow(0);
        words(configuration.name(), 15, true, Colour.INK);
        words(
                (configuration.stationary() ? "stationary" : "moving")
                        + portrait.kinematics()
                                .heading(configuration)
                                .map(yaw -> ", facing " + Decimals.of((Math.toDegrees(yaw) % 360 + 360) % 360, 1) + "°")
                                .orElse(""),
                Squares.FONT,
                false,
                Colour.QUIET);
        faults(configuration, transitions).forEach(this::fault);
        newRow(6);
    }

    private static List<String> faults(Configuration configuration, Transitions transitions) {
        return Stream.of(
                        transitions.canEnter(configuration) ? "" : "cannot be entered",
                        transitions.canLeave(configuration) ? "" : "cannot be left",
                        transitions.canRest(configuration) ? "" : "cannot be brought to rest")
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private void fault(String text) {
        Marks marks = new Marks();
        marks.disc(Pose.at(8, 11), 8, Colour.FAULT);
        marks.bold("!", Pose.at(8, 11), Align.MIDDLE, Squares.FONT, Colour.PAPER);
        marks.bold(text, Pose.at(20, 11), Align.START, Squares.FONT, Colour.FAULT);
        add(new Panel(26 + Mark.Text.width(text, Squares.FONT), 22, marks, Optional.empty()), 4);
    }

    private void paragraph(String text, int size, boolean bold, Colour colour) {
        int letters = Math.max(10, (int) (width / Mark.Text.width("n", size)));
        Pattern.compile("\\S.{0," + letters + "}(?=\\s|$)|\\S+")
                .matcher(text)
                .results()
                .forEach(line -> {
                    newRow(0);
                    words(line.group(), size, bold, colour);
                });
    }

    private void words(String text, int size, boolean bold, Colour colour) {
        Marks marks = new Marks();
        marks.add(new Mark.Text(text, Pose.at(0, 11), Align.START, size, bold, colour));
        add(
                new Panel(
                        Math.min(width, (bold ? 1.15 : 1) * Mark.Text.width(text, size) + 6),
                        22,
                        marks,
                        Optional.empty()),
                4);
    }

    private void add(Panel panel, int gap) {
        if (left > 0 && left + panel.width() > width) {
            newRow(gap / 2);
        }
        panels.add(panel.at(left, top));
        left += Math.ceil(panel.width()) + gap;
        bottom = Math.max(bottom, top + Math.ceil(panel.height()));
    }

    private void newRow(int gap) {
        left = 0;
        top = bottom + gap;
    }
}
