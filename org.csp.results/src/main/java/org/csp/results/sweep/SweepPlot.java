package org.csp.results.sweep;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.csp.results.chart.Chart;
import org.csp.solver.Objective;

/** Draws a sweep as the paper's Figures 2 and 3 do: the answers in one panel, the time in another. */
public final class SweepPlot {
    private SweepPlot() {}

    public static void write(String title, SweepTable axes, List<SweepPoint> points, Writer out) throws IOException {
        Map<String, List<SweepPoint>> byRobot = points.stream()
                .collect(Collectors.groupingBy(SweepPoint::robot, LinkedHashMap::new, Collectors.toList()));
        List<Chart.Series> answers = new ArrayList<>();
        List<Chart.Series> times = new ArrayList<>();
        byRobot.forEach((robot, curve) -> {
            answers.add(new Chart.Series(
                    robot, curve.stream().map(SweepPlot::answer).toList(), Chart.Line.SOLID));
            times.add(new Chart.Series(
                    robot,
                    curve.stream()
                            .map(point -> new Chart.Point(
                                    point.given().doubleValue(),
                                    point.seconds(),
                                    point.seconds(),
                                    point.proven() ? Chart.Mark.FULL : Chart.Mark.HOLLOW))
                            .toList(),
                    Chart.Line.SOLID));
        });
        String across = axes.across() + " given";
        Chart.write(
                title,
                "Full: proven optimal. Hollow: not proven, with a bar "
                        + (axes.quantity() == Objective.Quantity.COVERAGE ? "up" : "down")
                        + " to the bound. Cross: no answer.\n" + SweepPoint.evidence(points),
                List.of(
                        new Chart.Panel("", across, axes.goal(), answers),
                        new Chart.Panel("", across, "seconds to solve", times)),
                out);
    }

    private static Chart.Point answer(SweepPoint point) {
        if (point.value().isEmpty()) {
            return new Chart.Point(point.given().doubleValue(), 0, 0, Chart.Mark.CROSS);
        }
        Chart.Mark mark = point.proven() ? Chart.Mark.FULL : Chart.Mark.HOLLOW;
        return new Chart.Point(
                point.given().doubleValue(),
                point.value().get().doubleValue(),
                point.bound().orElseThrow().value().doubleValue(),
                mark);
    }
}
