package org.csp.results;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Site;
import org.csp.solver.Cell;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.State;

/** The layout that summaries share: labelled lines under a heading. */
public final class Sheet {
    private static final int LINE_WIDTH = 100;
    private static final int MOST_LISTED_STATIONS = 200;
    private static final int MOST_LISTED_STATES = 12;

    private final Outcome outcome;
    private final Wording wording;
    private final PrintWriter out;

    public Sheet(Outcome outcome, PrintWriter out) {
        this.outcome = outcome;
        this.wording = outcome.wording();
        this.out = out;
    }

    /** What the workspace's area left out, if anything. */
    static Optional<String> cutOff(Site site) {
        return site.regionsCutOff() == 0
                ? Optional.empty()
                : Optional.of(Words.count(site.count(Ground.CUT_OFF), "free cell") + " in "
                        + Words.count(site.regionsCutOff(), "other region") + " left out"
                        + (site.frame().isPresent() ? ", " + site.describeArea(site.count(Ground.CUT_OFF)) : ""));
    }

    public void heading(String name, String verdict) {
        line(name + ": " + verdict);
        line("");
    }

    /** For right below the heading. */
    public void warnings() {
        for (Caveat caveat : outcome.caveats()) {
            line("  " + caveat.line());
            line("");
        }
    }

    public void field(String label, String text) {
        line(String.format(Locale.ROOT, "  %-9s %s", label, text));
    }

    public void line(String text) {
        out.print(text + "\n");
    }

    /** A line for each text, with one label for the first and another for the rest. */
    void fields(String first, String others, List<String> texts) {
        for (int index = 0; index < texts.size(); index++) {
            field(index == 0 ? first : others, texts.get(index));
        }
    }

    void question() {
        warnings();
        Site site = outcome.site();
        Problem problem = outcome.problem();
        field("Question", wording.inUnits(problem.objective()) + ", robot " + wording.robots() + ", " + problem.grid());
        field("Rules", wording.rules());
        outcome.verdict().dock().ifPresent(dock -> field("Dock", dock));
        wording.terms().ifPresent(terms -> field("Terms", terms));
        site.frame()
                .ifPresent(
                        frame -> field("Map", "cells of " + Decimals.metres(frame.cell()) + ", " + site.extent(true)));
        cutOff(site).ifPresent(text -> field("Area", text + " ('area all' keeps them)"));
    }

    void map(TextMap map, String legend) {
        line("");
        map.lines().forEach(row -> line("  " + row));
        line("  " + legend + map.legend());
        line("");
    }

    /** The user's own docks are listed as their file has them. */
    void stations(Plans plans) {
        boolean own = !outcome.given().stream().allMatch(GivenStation::isCellOnly);
        int count = own ? outcome.docks().size() : plans.stations().size();
        if (own || outcome.site().frame().isPresent()) {
            List<Dock> listed = outcome.docks().subList(0, Math.min(count, MOST_LISTED_STATIONS));
            int width = listed.stream().mapToInt(dock -> dock.name().length()).reduce(8, Math::max);
            fields(
                    "Stations",
                    "",
                    listed.stream().map(dock -> dock(dock, width)).toList());
        } else {
            wrapped(
                    "Stations",
                    plans.stations().stream().limit(MOST_LISTED_STATIONS).map(this::station));
        }
        if (count > MOST_LISTED_STATIONS) {
            field(
                    "",
                    "and " + Words.number(count - MOST_LISTED_STATIONS) + " more, listed by "
                            + (own ? "--csv" : "--json"));
        }
    }

    /** The first of the start states that are not served. */
    void missed(String label, Plans plans) {
        int more = plans.starts().count() - plans.covered() - MOST_LISTED_STATES;
        states(label, plans.missed().limit(MOST_LISTED_STATES));
        if (more > 0) {
            field("", "and " + Words.number(more) + " more, listed by --json and drawn by --svg");
        }
    }

    void states(String label, Stream<State> states) {
        wrapped(label, states.map(wording::state));
    }

    private void wrapped(String label, Stream<String> items) {
        String heading = label;
        StringBuilder text = new StringBuilder();
        for (Iterator<String> rest = items.iterator(); rest.hasNext(); ) {
            text.append(rest.next()).append(rest.hasNext() ? ", " : "");
            if (!rest.hasNext() || text.length() > LINE_WIDTH - 25) {
                field(heading, text.toString().stripTrailing());
                heading = "";
                text.setLength(0);
            }
        }
    }

    private String station(Cell cell) {
        return cell
                + (Dock.exists(outcome.problem(), cell) ? " existing" : "")
                + outcome.loads()
                        .map(loads -> " load " + StationLoads.percent(loads.of(cell)))
                        .orElse("");
    }

    private String dock(Dock dock, int width) {
        String pose = dock.pose()
                .map(at -> String.format(
                        Locale.ROOT, "x %8.3f m   y %8.3f m   yaw %6.3f rad   ", at.x(), at.y(), at.yaw()))
                .orElse("");
        return Words.printable(dock.name()
                + " ".repeat(width + 1 - dock.name().length())
                + pose
                + (dock.shapes().isPresent() ? "staging cell " : "cell ")
                + station(dock.cell()));
    }
}
