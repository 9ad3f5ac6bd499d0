package org.csp.dsl.ui.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.csp.dsl.Diagnostic;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.dsl.ide.Draft;
import org.csp.dsl.ide.ModelFiles;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.dsl.ui.diagram.DiagramUpdate;
import org.csp.dsl.ui.diagram.Sirius;
import org.csp.dsl.ui.map.Edition;
import org.csp.dsl.ui.map.MapView;
import org.csp.dsl.ui.map.RunState;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** One launch, from checking its model to showing its results. */
final class Run {
    private static final int MOST_ERRORS = 5;

    private final Settings settings;
    private final IFile model;
    private final IContainer folder;
    private final Draft draft;
    private final List<Placement> placements;

    /** What follows the solver's end, in the background. */
    @FunctionalInterface
    private interface Sequel {
        void run() throws CoreException;
    }

    /** Saves the editors that matter and checks the model, which may take a while. */
    Run(Settings settings) throws CoreException {
        Optional<String> mistake = settings.mistake();
        if (mistake.isPresent()) {
            throw CspPlugin.failure(mistake.get());
        }
        this.settings = settings;
        this.model = settings.modelFile().orElseThrow();
        this.folder = settings.resultFolder().orElseThrow();
        saveEditors(model.getProject());
        this.draft = read(model);
        this.placements = placements(model, draft.checked(), settings.placement());
    }

    void place(ILaunch launch) throws CoreException {
        if (placements.size() > 1 && settings.outputs().stream().anyMatch(Output::holdsOnePlacement)) {
            throw CspPlugin.failure("A dock database or a policy holds one placement, but " + model.getName() + " has "
                    + placements.size() + "; choose one in the launch configuration.");
        }
        List<List<String>> commands =
                new ArrayList<>(settings.outputs().contains(Output.CONSTRAINTS) ? constraintCommands() : List.of());
        // The solver writes this file only if it has a result.
        Path handOver = scratchFile();
        Path standing = scratchFile();
        commands.add(placeCommand(handOver, standing));
        IFile aird = result(Output.DIAGRAM.suffix);
        boolean drawn = settings.outputs().contains(Output.DIAGRAM);
        Edition edition = Edition.of(draft);
        Optional<DiagramUpdate> diagram =
                drawn && Sirius.isInstalled() ? Optional.of(new DiagramUpdate(aird, model, draft)) : Optional.empty();
        CompletableFuture<Optional<String>> solver;
        try {
            solver = start(launch, commands);
        } catch (CoreException failure) {
            diagram.ifPresent(update -> update.finish(false));
            throw failure;
        }
        RunState state = RunState.begin(
                WorkspaceFiles.path(model),
                edition,
                placements.stream().map(Placement::question).toList(),
                launch);
        StandingWatch watch = new StandingWatch(standing, state::stands);
        afterwards(solver, () -> {
            watch.stop();
            try {
                diagram.ifPresent(DiagramUpdate::hold);
                refresh();
            } finally {
                state.ended(handOver, drawn && diagram.isEmpty() ? Sirius.advice(aird) : "");
                // An editor that opens holds up the workbench, which would break a gesture on the map.
                diagram.ifPresent(update -> update.finish(!MapView.hasFocus()));
            }
        });
    }

    void generateConstraints(ILaunch launch) throws CoreException {
        IFile first = constraints(placements.get(0));
        afterwards(start(launch, constraintCommands()), () -> {
            refresh();
            Workbenches.later(page -> BasicNewResourceWizard.selectAndReveal(first, page.getWorkbenchWindow()));
        });
    }

    private CompletableFuture<Optional<String>> start(ILaunch launch, List<List<String>> commands)
            throws CoreException {
        try {
            Files.createDirectories(WorkspaceFiles.path(folder));
        } catch (IOException failure) {
            throw CspPlugin.failure("The folder " + Words.quote(settings.folder())
                    + " cannot be made; choose another for the results.");
        }
        return SolverProcess.start(launch, model, commands);
    }

    private void afterwards(CompletableFuture<Optional<String>> solver, Sequel sequel) {
        solver.thenAccept(complaint -> Job.create("Reading the results of " + model.getName(), (ICoreRunnable)
                        monitor -> {
                            complaint.ifPresent(cause -> Workbenches.report(
                                    Status.error("The run of " + model.getName() + " failed: " + cause)));
                            sequel.run();
                        })
                .schedule());
    }

    private void refresh() throws CoreException {
        IContainer known = folder;
        while (!known.exists()) {
            known = known.getParent();
        }
        known.refreshLocal(IResource.DEPTH_INFINITE, null);
    }

    private static Path scratchFile() {
        return Platform.getStateLocation(CspPlugin.bundle())
                .append(UUID.randomUUID() + ".json")
                .toFile()
                .toPath();
    }

    private List<String> placeCommand(Path handOver, Path standing) {
        List<String> command = new ArrayList<>(List.of(
                "place",
                WorkspaceFiles.path(model).toString(),
                option("--json", result(".json")),
                "--hand-over=" + handOver,
                "--standing=" + standing));
        new TreeMap<>(Map.of(
                        "--placement",
                        settings.placement(),
                        "--algorithm",
                        settings.algorithm(),
                        "--delta",
                        settings.delta(),
                        "--time-limit",
                        settings.timeLimit(),
                        "--gap",
                        settings.gap()))
                .forEach((option, value) -> {
                    if (!value.isEmpty()) {
                        command.add(option + "=" + value);
                    }
                });
        settings.outputs().stream()
                .filter(output -> !output.option.isEmpty())
                .sorted()
                .forEach(output -> command.add(
                        output.suffix.isEmpty() ? output.option : option(output.option, result(output.suffix))));
        return command;
    }

    private List<List<String>> constraintCommands() {
        return placements.stream()
                .map(placement -> List.of(
                        "smt",
                        WorkspaceFiles.path(model).toString(),
                        "--placement=" + placement.name(),
                        "--encoding=" + placement.encoding().name().toLowerCase(Locale.ROOT),
                        option("--output", constraints(placement))))
                .toList();
    }

    private IFile constraints(Placement placement) {
        return file("-" + placement.name() + Output.CONSTRAINTS.suffix);
    }

    private IFile result(String suffix) {
        return file((settings.placement().isEmpty() ? "" : "-" + settings.placement()) + suffix);
    }

    private IFile file(String suffix) {
        return folder.getFile(
                IPath.fromOSString(model.getFullPath().removeFileExtension().lastSegment() + suffix));
    }

    private static String option(String name, IFile file) {
        return name + "=" + WorkspaceFiles.path(file);
    }

    /** Any model may be imported, and any file of the project may be a map. */
    private static void saveEditors(IProject project) throws CoreException {
        for (Map.Entry<Path, ITextFileBuffer> open : WorkspaceFiles.buffers().entrySet()) {
            if (open.getValue().isDirty()
                    && (ModelFiles.isModel(open.getKey()) || open.getKey().startsWith(WorkspaceFiles.path(project)))) {
                open.getValue().commit(null, false);
            }
        }
    }

    private static Draft read(IFile file) throws CoreException {
        try {
            return Draft.of(WorkspaceFiles.path(file), Map.of());
        } catch (FileException unreadable) {
            throw CspPlugin.failure(file.getName() + ": " + unreadable.problem());
        }
    }

    private static List<Placement> placements(IFile file, ModelFile model, String only) throws CoreException {
        List<Diagnostic> errors =
                model.diagnostics().stream().filter(Diagnostic::error).toList();
        if (!errors.isEmpty()) {
            throw CspPlugin.failure(
                    file.getName() + " cannot run, as it has " + Words.count(errors.size(), "error") + ":\n"
                            + errors.stream()
                                    .limit(MOST_ERRORS)
                                    .map(error -> "\n" + error.file().getFileName() + ", line " + error.line() + ": "
                                            + error.message())
                                    .collect(Collectors.joining()));
        }
        List<Placement> chosen = model.placements().stream()
                .filter(placement -> only.isEmpty() || placement.name().equals(only))
                .toList();
        if (chosen.isEmpty()) {
            throw CspPlugin.failure(file.getName() + " has no placement"
                    + (only.isEmpty()
                            ? "; add one, for which content assist has templates."
                            : " " + Words.quote(only) + "; choose another in the launch configuration."));
        }
        return chosen;
    }
}
