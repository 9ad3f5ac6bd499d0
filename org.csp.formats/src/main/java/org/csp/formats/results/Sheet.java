package org.csp.formats.results;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.maps.Ground;
import org.csp.formats.maps.Pose;
import org.csp.formats.maps.Site;
import org.csp.solver.Cell;
import org.csp.solver.Plans;
import org.csp.solver.Problem;
import org.csp.solver.State;

/** The layout that summaries share: labelled lines under a heading. */
public final class Sheet {
    private static final int LINE_WIDTH = 100;
    private static final int MOST_LISTED_STATIONS = 200;

    private final PrintWriter out;

    public Sheet(PrintWriter out) {
        this.out = out;
    }

    /** A state for people, with its position in metres if that is known. */
    public static String describe(State state, Site site) {
        return state
                + site.frame()
                        .map(frame -> ", at " + frame.centre(state.cell(), 0).inMetres())
                        .orElse("");
    }

    /** What the workspace's area left out, if anything. */
    public static Optional<String> cutOff(Site site) {
        return site.regionsCutOff() == 0
                ? Optional.empty()
                : Optional.of(Words.count(site.count(Ground.CUT_OFF), "free cell") + " in "
                        + Words.count(site.regionsCutOff(), "other region") + " left out");
    }

    public void field(String label, String text) {
        line(String.format(Locale.ROOT, "  %-9s %s", label, text));
    }

    public void line(String text) {
        out.print(text + "\n");
    }

    void question(Problem problem, Site site) {
        field("Question", problem.objective() + ", robot " + problem.robot().name() + ", " + problem.grid());
        field("Rules", problem.rules().toString());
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

    void stations(Problem problem, Geometry geometry, Plans plans) {
        List<Cell> stations = plans.stations();
        if (geometry.site().frame().isEmpty()) {
            wrapped("Stations", stations.stream().limit(MOST_LISTED_STATIONS));
        } else {
            Dock.all(problem, geometry, plans).stream()
                    .limit(MOST_LISTED_STATIONS)
                    .forEach(dock -> {
                        Pose pose = dock.pose().orElseThrow();
                        field(
                                dock.number() == 1 ? "Stations" : "",
                                String.format(
                                        Locale.ROOT,
                                        "%-8s x %8.3f m   y %8.3f m   yaw %6.3f rad   cell %s",
                                        dock.name(),
                                        pose.x(),
                                        pose.y(),
                                        pose.yaw(),
                                        dock.cell()));
                    });
        }
        if (stations.size() > MOST_LISTED_STATIONS) {
            field("", "and " + Words.number(stations.size() - MOST_LISTED_STATIONS) + " more, listed by --json");
        }
    }

    void wrapped(String label, Stream<?> items) {
        String heading = label;
        StringBuilder text = new StringBuilder();
        for (Iterator<?> rest = items.iterator(); rest.hasNext(); ) {
            text.append(rest.next()).append(rest.hasNext() ? ", " : "");
            if (!rest.hasNext() || text.length() > LINE_WIDTH - 25) {
                field(heading, text.toString().stripTrailing());
                heading = "";
                text.setLength(0);
            }
        }
    }
}
