package org.csp.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.csp.formats.io.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ./bench versus}. */
@Command(
        name = "versus",
        description = "Runs this csp and another build in turn on the cases of 'peers', and prints Markdown.")
final class VersusCommand implements Callable<Integer> {
    private static final int RUNS = 5;

    /** A case that takes longer is run once. */
    private static final double QUICK_SECONDS = 15;

    @Parameters(paramLabel = "CSP", description = "The other build's csp script.")
    private Path other = Bench.CSP;

    @Mixin
    private final StepCases cases = new StepCases();

    /** Times are medians: of the proof where both builds have one, and else of the answer that both reach. */
    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.print(Table.markdownHeading(
                "Case", "Best / bound", "Seconds", "MiB", "Other: best / bound", "Seconds", "MiB", "Ratio"));
        List<Double> ratios = new ArrayList<>();
        for (Case each : cases.selected()) {
            Path model = each.write();
            List<Measurement> ours = new ArrayList<>();
            List<Measurement> theirs = new ArrayList<>();
            do {
                ours.add(Stopwatch.place(Bench.CSP, model, each.limit(), List.of()));
                theirs.add(Stopwatch.place(other.toAbsolutePath(), model, each.limit(), List.of()));
            } while (ours.size() < RUNS && ours.get(0).seconds() + theirs.get(0).seconds() < 2 * QUICK_SECONDS);
            boolean proven = ours.get(0).proven() && theirs.get(0).proven();
            int reached = Math.max(ours.get(0).best(), theirs.get(0).best());
            ToDoubleFunction<Measurement> time = run -> proven ? run.seconds() : run.secondsTo(reached);
            ratios.add(median(ours, time) / median(theirs, time));
            List<String> cells = new ArrayList<>(List.of(each.name()));
            for (List<Measurement> runs : List.of(ours, theirs)) {
                cells.add(Table.standing(runs.get(0).best(), runs.get(0).bound()));
                cells.add(twoPlaces(median(runs, time)));
                cells.add(Words.number((long) median(runs, Measurement::peakMebibytes)));
            }
            cells.add(twoPlaces(ratios.get(ratios.size() - 1)));
            System.out.print(Table.markdownRow(cells));
        }
        System.out.println("\nGeometric mean of the ratios: "
                + twoPlaces(Math.exp(
                        ratios.stream().mapToDouble(Math::log).average().orElse(0))));
        return 0;
    }

    private static double median(List<Measurement> runs, ToDoubleFunction<Measurement> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }

    private static String twoPlaces(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
