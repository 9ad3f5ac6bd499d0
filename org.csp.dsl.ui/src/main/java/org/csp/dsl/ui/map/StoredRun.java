package org.csp.dsl.ui.map;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Collectors;
import org.csp.dsl.ide.Draft;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.formats.io.FileException;
import org.csp.formats.io.OutputFile;
import org.csp.results.ResultReader;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;

/**
 * A model's last result with the texts that it answers, kept for when the Station Map comes back to the model. It lies in
 * the project's part of the workspace's metadata, and so goes when the project does.
 *
 * @param model whose it is
 * @param result as the solver handed it over
 * @param basis what was run; it is written last, so that it never stands beside another run's result
 */
record StoredRun(Path model, Path result, Path basis) {
    private static final String TEXT = "text ";
    private static final String MEANING = "meaning";
    private static final String LAUNCH = "launch";
    private static final Object FILES = new Object();

    /** Empty for a model outside the workspace, which cannot be run. */
    static Optional<StoredRun> of(Path model) {
        return WorkspaceFiles.file(model)
                .flatMap(file -> Optional.ofNullable(file.getProject().getWorkingLocation(CspPlugin.ID))
                        .map(folder -> {
                            UUID name = UUID.nameUUIDFromBytes(
                                    file.getProjectRelativePath().toString().getBytes(StandardCharsets.UTF_8));
                            Path result = folder.append(name + ".json").toPath();
                            return new StoredRun(model, result, result.resolveSibling(name + ".properties"));
                        }));
    }

    boolean exists() {
        return Files.exists(basis);
    }

    /** Moves the result here. */
    void write(Path handOver, Draft draft, Optional<ILaunchConfiguration> configuration) {
        try {
            Properties written = new Properties();
            written.setProperty(MEANING, meaning(draft));
            draft.texts().forEach((file, text) -> written.setProperty(TEXT + file, text));
            String launch = configuration.isPresent() ? configuration.get().getMemento() : null;
            if (launch != null) {
                written.setProperty(LAUNCH, launch);
            }
            synchronized (FILES) {
                Files.deleteIfExists(basis);
                Files.move(handOver, result, StandardCopyOption.REPLACE_EXISTING);
                OutputFile.reserve(basis, List.of()).write(out -> written.store(out, null));
            }
        } catch (IOException | FileException | CoreException failure) {
            CspPlugin.log("Keeping the result of " + model.getFileName(), failure);
        }
    }

    /**
     * The run, on the texts of its time. Empty if there is none, or if its question can no longer be put together: maps are not
     * kept, and another version may read the same text differently.
     */
    Optional<RunState> read(Edition current) {
        try {
            Properties stored = new Properties();
            ResultReader results;
            synchronized (FILES) {
                try (Reader in = Files.newBufferedReader(basis)) {
                    stored.load(in);
                }
                results = new ResultReader(result);
            }
            String meaning = stored.getProperty(MEANING);
            Edition then =
                    meaning(current.draft()).equals(meaning) ? current : Edition.of(Draft.of(model, texts(stored)));
            return meaning(then.draft()).equals(meaning)
                    ? RunState.restored(
                            model,
                            then,
                            results,
                            Optional.ofNullable(stored.getProperty(LAUNCH)).flatMap(StoredRun::configuration))
                    : Optional.empty();
        } catch (IOException | FileException | IllegalArgumentException absentOrDamaged) {
            return Optional.empty();
        }
    }

    private static String meaning(Draft draft) {
        return CspPlugin.bundle().getVersion() + " " + draft.digest();
    }

    private static Map<Path, String> texts(Properties basis) {
        return basis.stringPropertyNames().stream()
                .filter(key -> key.startsWith(TEXT))
                .collect(Collectors.toMap(key -> Path.of(key.substring(TEXT.length())), basis::getProperty));
    }

    private static Optional<ILaunchConfiguration> configuration(String memento) {
        try {
            return Optional.of(DebugPlugin.getDefault().getLaunchManager().getLaunchConfiguration(memento));
        } catch (CoreException gone) {
            return Optional.empty();
        }
    }
}
