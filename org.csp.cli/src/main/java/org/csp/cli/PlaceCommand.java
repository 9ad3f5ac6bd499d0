package org.csp.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.csp.dsl.CspStandaloneSetup;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.FileException;
import org.csp.results.Detail;
import org.csp.results.Outcome;
import org.csp.results.ResultJson;
import org.csp.results.Summary;
import org.csp.results.export.DockDatabase;
import org.csp.solver.RefusedProblemException;
import org.csp.solver.State;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code csp place}. Everything that can be wrong with the input is found before the first placement runs. */
@Command(name = "place", description = "Places the stations for each placement in a model.")
@SuppressWarnings("NullAway.Init")
final class PlaceCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ModelOptions source;

    @Option(
            names = "--json",
            paramLabel = "FILE",
            description = "Write the result as JSON. With -, it replaces the summary on standard output.")
    private @Nullable Path json;

    @Option(
            names = "--plans",
            description =
                    "Give the plans from every covered start state: in the JSON if there is one, else in the summary.")
    private boolean plans;

    @Option(names = "--left-out", description = "Show the states that the start rule leaves out.")
    private boolean leftOut;

    @Option(
            names = "--from",
            paramLabel = "X,Y[,CONFIGURATION]",
            converter = NamedState.Parser.class,
            description =
                    "Spell out and draw the plan from this state, or from a pose such as 1.5m,2m,1.57. May be repeated.")
    private List<NamedState> from = new ArrayList<>();

    @Mixin
    private RobotOption robot;

    @Mixin
    private PictureOptions pictures;

    @Mixin
    private ExportFiles exports;

    @Option(
            names = "--dock-type",
            paramLabel = "NAME",
            converter = DockType.class,
            description =
                    "The docks' type, one of the docking server's dock_plugins. Default: the first that charges in the"
                            + " robot's 'nav2' file, or else " + DockDatabase.DEFAULT_TYPE + ".")
    private @Nullable String dockType;

    @Mixin
    private SolverOptions solver;

    @Mixin
    private DiagramOutput diagram;

    /** For Eclipse, which draws the result in another process. */
    @Option(names = "--hand-over", hidden = true)
    private @Nullable Path handOver;

    /** Likewise, while the run lasts. */
    @Option(names = "--standing", hidden = true)
    private @Nullable Path standing;

    PlaceCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws FileException, BadInput, IOException {
        Solving solving = Solving.begin(solver, console);
        if (standing != null) {
            solving = solving.watchedBy(new StandingFile(standing));
        }
        CspStandaloneSetup.injector();
        long began = System.nanoTime();
        Optional<ModelFile> read = solving.read(source, began);
        if (read.isEmpty()) {
            return giveUp(solving.whyUnread());
        }
        ModelFile model = read.get();
        List<Placement> placements = source.select(model);
        for (Placement placement : placements) {
            namedStates(placement);
        }
        List<State> named = namedStates(placements.get(0));
        Targets targets = new Targets(model.inputs());
        targets.reserveUnlessConsole(json);
        pictures.reserve(targets);
        exports.reserve(placements, robot, named, targets);
        diagram.reserve(targets);
        targets.reserve(handOver);

        int exit = Exit.OK;
        List<Outcome> outcomes = new ArrayList<>();
        for (Placement placement : placements) {
            try {
                Outcome outcome = solving.run(placement, began);
                if (Targets.isConsole(json)) {
                    model.warningsAt(placement, outcome.caveats())
                            .forEach(warning -> console.tell(warning.render().stripTrailing()));
                } else {
                    summarise(outcome, placement, outcomes.isEmpty());
                }
                outcomes.add(outcome);
                exit = Math.max(exit, Exit.of(outcome.status()));
            } catch (RefusedProblemException cause) {
                exit = Math.max(exit, Models.reportRefusal(model, placement, cause, console));
            }
            began = System.nanoTime();
        }
        if (outcomes.isEmpty()) {
            return exit;
        }
        targets.write(json, console, out -> ResultJson.write(outcomes, details(plans), out));
        targets.write(handOver, out -> ResultJson.write(outcomes, Set.of(Detail.PACKED_PLANS), out));
        diagram.write(outcomes);
        pictures.write(outcomes, targets);
        exports.write(outcomes, DockFiles.Own.ofType(dockType), named, targets, console);
        return exit;
    }

    /** Without a map there is nothing to draw or export, but programs count on the result file. */
    private int giveUp(String reason) throws FileException, BadInput, IOException {
        ModelOptions.Outline outline = source.outline();
        Targets targets = new Targets(outline.inputs());
        targets.reserveUnlessConsole(json);
        targets.write(json, console, out -> ResultJson.writeUnread(outline.placements(), reason, out));
        return Exit.NO_ANSWER;
    }

    private void summarise(Outcome outcome, Placement placement, boolean first) throws BadInput {
        console.out().print(first ? "" : "\n");
        Summary.write(outcome, details(plans && json == null), namedStates(placement), console.out());
        console.out().flush();
    }

    private List<State> namedStates(Placement placement) throws BadInput {
        List<Integer> members = robot.members(placement);
        List<State> states = new ArrayList<>();
        for (NamedState named : from) {
            states.addAll(named.in(placement, members));
        }
        return states;
    }

    private Set<Detail> details(boolean withPlans) {
        Set<Detail> details = withPlans ? EnumSet.of(Detail.PLANS) : EnumSet.noneOf(Detail.class);
        if (leftOut) {
            details.add(Detail.LEFT_OUT);
        }
        return details;
    }
}
