package org.csp.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.csp.formats.io.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ./bench versus}. */
@Command(
        name = "versus",
        description = "Runs this csp and another build in turn on the benchmark's cases, and prints Markdown.")
final class VersusCommand implements Callable<Integer> {
    /** A case that takes longer is run once. */
    private static final double QUICK_SECONDS = 15;

    enum Group {
        paper,
        steps,
        questions,
        grids,
        docks,
        lattices,
        open,
        loads,
        shift
    }

    @Parameters(index = "0", paramLabel = "CSP", description = "The other build's csp script.")
    private Path other = Bench.CSP;

    @Parameters(index = "1..*", paramLabel = "GROUP", description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
    private List<Group> groups = List.of(Group.values());

    @Mixin
    private final StepCases steps = new StepCases();

    @Option(names = "--runs", paramLabel = "N", description = "For each build, on a quick case. Default: 5.")
    private int runs = 5;

    private record Run(Measurement measured, Optional<Attained> attained) {}

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.print(Table.markdownHeading(
                "Case", "Best / bound", "Seconds", "MiB", "Other: best / bound", "Seconds", "MiB", "Ratio", "Worse"));
        List<String> summaries = new ArrayList<>();
        for (Group group : groups) {
            List<Double> ratios = new ArrayList<>();
            for (Case each : cases(group)) {
                if (steps.selects(each)) {
                    compare(group, each).ifPresent(ratios::add);
                }
            }
            ratios.stream()
                    .mapToDouble(Math::log)
                    .average()
                    .ifPresent(mean -> summaries.add(group + ": ratios from " + twoPlaces(Collections.min(ratios))
                            + " to " + twoPlaces(Collections.max(ratios)) + ", geometric mean "
                            + twoPlaces(Math.exp(mean))));
        }
        System.out.println("\n" + String.join("\n", summaries));
        return 0;
    }

    private List<Case> cases(Group group) throws IOException {
        PublicData data = steps.data();
        return switch (group) {
            case paper -> PaperCommand.cases(data);
            case steps -> steps.selected();
            case questions -> QuestionsCommand.cases(data);
            case grids, docks, lattices, open ->
                DistanceCommand.cases(DistanceCommand.Group.valueOf(group.name()), data);
            case loads -> LoadsCommand.cases(data);
            case shift -> ShiftCommand.cases(data);
        };
    }

    /** Prints a row. Gives the ratio of the median times, unless both builds only ran into the time limit. */
    private OptionalDouble compare(Group group, Case each) throws IOException, InterruptedException {
        Path model = each.write();
        List<Run> ours = new ArrayList<>();
        List<Run> theirs = new ArrayList<>();
        do {
            ours.add(run(Bench.CSP, group, model, each.limit()));
            theirs.add(run(other.toAbsolutePath(), group, model, each.limit()));
        } while (ours.size() < runs
                && ours.get(0).measured.seconds() + theirs.get(0).measured.seconds() < 2 * QUICK_SECONDS);
        Measurement first = ours.get(0).measured;
        Measurement second = theirs.get(0).measured;
        boolean cutShort = Math.min(first.seconds(), second.seconds()) >= each.limit();
        // Progress is noted without decimals, so only a number of stations or steps tells when an answer was reached.
        boolean byAnswer = cutShort && group == Group.steps;
        int reached = Math.max(first.best(), second.best());
        ToDoubleFunction<Measurement> time = byAnswer ? run -> run.secondsTo(reached) : Measurement::seconds;
        OptionalDouble ratio = cutShort && !byAnswer
                ? OptionalDouble.empty()
                : OptionalDouble.of(median(ours, time) / median(theirs, time));

        List<String> cells = new ArrayList<>(List.of(each.name()));
        for (List<Run> ofOneBuild : List.of(ours, theirs)) {
            cells.add(ofOneBuild.get(0).attained.map(Attained::toString).orElse(group == Group.shift ? "" : "none"));
            cells.add(twoPlaces(median(ofOneBuild, time)));
            cells.add(Words.number((long) median(ofOneBuild, Measurement::peakMebibytes)));
        }
        cells.add(ratio.isPresent() ? twoPlaces(ratio.getAsDouble()) : "");
        cells.add(theirs.get(0)
                .attained
                .map(known -> worse(ours.get(0).attained, known))
                .orElse(""));
        System.out.print(Table.markdownRow(cells));
        return ratio;
    }

    private static Run run(Path csp, Group group, Path model, int limit) throws IOException, InterruptedException {
        if (group == Group.shift) {
            return new Run(ShiftCommand.simulate(csp, model, List.of()), Optional.empty());
        }
        Measurement measured = Stopwatch.place(csp, model, limit, List.of());
        return new Run(measured, Stopwatch.lastResult().flatMap(Attained::in));
    }

    private static String worse(Optional<Attained> ours, Attained theirs) {
        return ours.map(own -> ((own.hasWorseAnswerThan(theirs) ? "answer " : "")
                                + (own.hasWorseBoundThan(theirs) ? "bound" : ""))
                        .strip())
                .orElse("answer");
    }

    private static double median(List<Run> all, ToDoubleFunction<Measurement> figure) {
        return all.stream().map(Run::measured).mapToDouble(figure).sorted().toArray()[all.size() / 2];
    }

    private static String twoPlaces(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }
}
