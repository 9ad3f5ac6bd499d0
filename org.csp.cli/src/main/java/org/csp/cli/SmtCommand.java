package org.csp.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.dsl.generator.SmtGenerator;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.solver.Measure;
import org.csp.solver.Objective;
import org.csp.solver.RefusedProblemException;
import org.csp.solver.SmtLib;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code csp smt}. */
@Command(
        name = "smt",
        description = "Prints SMT-LIB 2 that is satisfiable exactly when a placement's objective can be N or better.")
@SuppressWarnings("NullAway.Init")
final class SmtCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ModelOptions source;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "trajectory (the default): the paper's constraints. cover: one clause per start state.")
    private SmtLib.Encoding encoding = SmtLib.Encoding.TRAJECTORY;

    @Option(
            names = "--value",
            paramLabel = "N",
            converter = Amount.class,
            description =
                    "The stations, steps, energy, metres, seconds or covered start states to ask for. Default: the best that auto finds in 10 seconds.")
    private @Nullable BigDecimal value;

    @Option(
            names = "--keep",
            paramLabel = "X,Y",
            converter = NamedState.Parser.class,
            description = "Keep a station near this cell, as core does (equation III.6). May be repeated.")
    private List<NamedState> kept = new ArrayList<>();

    @Option(
            names = "--delta",
            paramLabel = "N",
            converter = Count.class,
            description = "How far a kept station may move. Default: 1.")
    private @Nullable Integer delta;

    @Option(names = "--output", paramLabel = "FILE", description = "Write to a file, not to standard output.")
    private Path output = Targets.STANDARD_OUTPUT;

    SmtCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws FileException, BadInput, IOException {
        ModelFile model = source.load(console);
        Placement placement = source.selectOne(model);
        Objective.Quantity quantity = placement.problem().objective().quantity();
        boolean whole = Measure.of(quantity).map(Measure::isCounted).orElse(true);
        if (value != null && whole && !Amount.isCount(value)) {
            throw new BadInput("--value: only energy, distance and time have fractions, and placement "
                    + Words.quote(placement.name()) + " seeks " + quantity + "; give a whole number up to "
                    + Words.number(Integer.MAX_VALUE));
        }
        Targets targets = new Targets(model.inputs());
        targets.reserveUnlessConsole(output);
        try {
            CharSequence text = model.constraints(new SmtGenerator.Request(
                    placement.name(),
                    encoding,
                    value,
                    kept.stream().map(NamedState::cell).toList(),
                    delta));
            targets.write(output, console, out -> out.append(text));
            return Exit.OK;
        } catch (RefusedProblemException cause) {
            return Models.reportRefusal(model, placement, cause, console);
        }
    }
}
