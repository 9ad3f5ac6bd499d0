package org.csp.dsl.ui.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.WorkspaceFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.RuntimeProcess;
import org.jspecify.annotations.Nullable;

/** The solver's JVM. The first Terminate asks it for its best answer so far; a second one kills it. */
final class SolverProcess extends RuntimeProcess {
    private final AtomicBoolean asked = new AtomicBoolean();

    private SolverProcess(ILaunch launch, Process process, String label) {
        super(launch, process, label, Map.of(ATTR_PROCESS_TYPE, "csp"));
    }

    /** Runs {@code csp} commands in turn, in the model's project. The result completes when the JVM has ended. */
    static CompletableFuture<Process> start(ILaunch launch, IFile model, List<List<String>> commands)
            throws CoreException {
        ILaunchConfiguration saved = launch.getLaunchConfiguration();
        String[] environment = saved == null
                ? null
                : DebugPlugin.getDefault().getLaunchManager().getEnvironment(saved);
        List<String> line = new ArrayList<>();
        line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        line.addAll(List.of("-Xlog:disable", "-XX:+UseParallelGC", "-XX:MaxRAMPercentage=60"));
        line.addAll(List.of(DebugPlugin.parseArguments(javaOptions(environment))));
        line.addAll(List.of("-cp", library(), "org.csp.cli.Supervised"));
        for (List<String> command : commands) {
            line.addAll(command);
            line.add("--then");
        }
        Process process = DebugPlugin.exec(
                line.toArray(String[]::new),
                WorkspaceFiles.path(model.getProject()).toFile(),
                environment);
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, "UTF-8");
        new SolverProcess(
                launch, process, "csp " + commands.get(commands.size() - 1).get(0) + " " + model.getName());
        return process.onExit();
    }

    @Override
    public void terminate() throws DebugException {
        Process process = getSystemProcess();
        if (process == null) {
            return;
        }
        try {
            if (asked.getAndSet(true)) {
                process.destroyForcibly();
            } else {
                process.getOutputStream().close();
            }
        } catch (IOException deaf) {
            process.destroyForcibly();
        }
    }

    /** The same variable as on the command line, which messages about memory name. */
    private static String javaOptions(String @Nullable [] environment) {
        String name = "CSP_JAVA_OPTS";
        return environment == null
                ? Objects.requireNonNullElse(System.getenv(name), "")
                : Stream.of(environment)
                        .filter(entry -> entry.startsWith(name + "="))
                        .map(entry -> entry.substring(name.length() + 1))
                        .findFirst()
                        .orElse("");
    }

    private static String library() throws CoreException {
        try {
            return new File(
                            FileLocator.toFileURL(CspPlugin.bundle().getEntry("lib/"))
                                    .getPath(),
                            "csp.jar")
                    .getPath();
        } catch (IOException failure) {
            throw CspPlugin.failure(
                    "The solver cannot be unpacked (" + failure.getMessage() + "); reinstall the feature.");
        }
    }
}
