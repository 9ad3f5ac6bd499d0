package org.csp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.results.Outcome;
import org.csp.results.ResultJson;
import org.csp.results.Summary;
import org.csp.solver.RefusedProblemException;
import org.csp.solver.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code csp verify}. */
@Command(name = "verify", description = "Judges stations that you already have: their worst case, and what they miss.")
@SuppressWarnings("NullAway.Init")
final class VerifyCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ModelOptions source;

    @Mixin
    private StationOptions stations;

    @Option(
            names = "--json",
            paramLabel = "FILE",
            description = "Write the judgement as JSON. With -, it replaces the summary on standard output.")
    private @Nullable Path json;

    @Mixin
    private RobotOption robot;

    @Mixin
    private PictureOptions pictures;

    @Mixin
    private ExportFiles exports;

    @Option(
            names = "--from",
            paramLabel = "X,Y[,CONFIGURATION]",
            converter = NamedState.Parser.class,
            description = "For --path: a state, or a pose such as 1.5m,2m,1.57.")
    private @Nullable NamedState from;

    VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws FileException, BadInput, IOException {
        ModelFile model = source.load(console);
        Placement placement = source.selectOne(model);
        List<State> named = from == null ? List.of() : from.in(placement, robot.members(placement));
        Targets targets = new Targets(stations.inputs(model));
        targets.reserveUnlessConsole(json);
        pictures.reserve(targets);
        exports.reserve(List.of(placement), robot, named, targets);
        try {
            Outcome outcome = stations.judge(placement, console);
            if (!Targets.isConsole(json)) {
                Summary.write(outcome, Set.of(), List.of(), console.out());
            }
            targets.write(json, console, out -> ResultJson.write(outcome, out));
            pictures.write(List.of(outcome), targets);
            exports.write(List.of(outcome), stations.own(), named, targets, console);
            return outcome.unbuildable().isEmpty() ? Exit.of(outcome.status()) : Exit.INFEASIBLE;
        } catch (RefusedProblemException cause) {
            return Models.reportRefusal(model, placement, cause, console);
        }
    }
}
