package org.csp.dsl.ui.launch;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.Workbenches;
import org.csp.formats.io.Words;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;

/**
 * What a launch configuration holds. Nothing in it is tied to one machine. An empty text leaves the choice to the
 * model, or to the command line's default.
 *
 * @param model the project's name, then the path in it
 * @param placement the only one to run
 * @param algorithm as the command line spells it
 * @param delta for {@code core}
 * @param timeLimit seconds, or "none"
 * @param gap in percent
 * @param folder for the results, relative to the model
 * @param outputs what to write beside the JSON result
 */
public record Settings(
        String model,
        String placement,
        String algorithm,
        String delta,
        String timeLimit,
        String gap,
        String folder,
        Set<Output> outputs) {
    public static final String TYPE = "org.csp.placement";

    private static final int FORMAT = 1;
    private static final String PREFIX = "org.csp.";

    public static Settings defaults(String model) {
        return new Settings(model, "", "", "", "", "", "results", EnumSet.of(Output.DIAGRAM));
    }

    public static String name(IFile model) {
        return model.getFullPath().makeRelative().toPortableString();
    }

    public static Settings of(ILaunchConfiguration saved) throws CoreException {
        if (saved.getAttribute(PREFIX + "format", FORMAT) > FORMAT) {
            throw CspPlugin.failure(
                    "This launch was saved by a newer version of Station Placement; update the feature.");
        }
        List<String> keys = saved.getAttribute(PREFIX + "outputs", List.<String>of());
        return new Settings(
                saved.getAttribute(PREFIX + "model", ""),
                saved.getAttribute(PREFIX + "placement", ""),
                saved.getAttribute(PREFIX + "algorithm", ""),
                saved.getAttribute(PREFIX + "delta", ""),
                saved.getAttribute(PREFIX + "timeLimit", ""),
                saved.getAttribute(PREFIX + "gap", ""),
                saved.getAttribute(PREFIX + "folder", "results"),
                Stream.of(Output.values())
                        .filter(output -> keys.contains(output.key()))
                        .collect(Collectors.toSet()));
    }

    static boolean runs(ILaunchConfiguration saved, IFile model) throws CoreException {
        return saved.getAttribute(PREFIX + "model", "").equals(name(model));
    }

    public void saveTo(ILaunchConfigurationWorkingCopy copy) {
        copy.setAttribute(PREFIX + "format", FORMAT);
        copy.setAttribute(PREFIX + "model", model);
        copy.setAttribute(PREFIX + "placement", placement);
        copy.setAttribute(PREFIX + "algorithm", algorithm);
        copy.setAttribute(PREFIX + "delta", delta);
        copy.setAttribute(PREFIX + "timeLimit", timeLimit);
        copy.setAttribute(PREFIX + "gap", gap);
        copy.setAttribute(PREFIX + "folder", folder);
        copy.setAttribute(
                PREFIX + "outputs", outputs.stream().sorted().map(Output::key).toList());
        copy.setMappedResources(modelFile().map(file -> new IResource[] {file}).orElse(null));
    }

    Optional<IFile> modelFile() {
        return Workbenches.model(ResourcesPlugin.getWorkspace().getRoot().findMember(model));
    }

    /** The first thing that keeps these settings from running, whatever the model says. */
    Optional<String> mistake() {
        if (modelFile().isEmpty()) {
            return Optional.of(
                    model.isEmpty()
                            ? "Choose a model."
                            : "There is no model " + Words.quote(model) + " in an open project.");
        }
        if (!delta.matches("\\d{0,9}")) {
            return Optional.of("Delta must be a whole number from 0.");
        }
        if (!timeLimit.matches("(?i)|none|\\d+(\\.\\d+)?")) {
            return Optional.of("The time limit must be seconds, such as 30 or 0.5, or 'none'.");
        }
        if (!gap.matches("|(100|\\d{1,2}(\\.\\d{1,20})?) ?%?")) {
            return Optional.of("The gap must be a percentage from 0 to 100, such as 1 or 0.5.");
        }
        return resultFolder().isEmpty()
                ? Optional.of("The results folder must lie in the model's project; give it relative to the model.")
                : Optional.empty();
    }

    Optional<IContainer> resultFolder() {
        IPath relative = IPath.fromPortableString(folder.replace('\\', '/'));
        return modelFile()
                .filter(file -> !relative.isAbsolute() && relative.getDevice() == null)
                .flatMap(file -> {
                    IPath path = file.getParent().getFullPath().append(relative);
                    if (!file.getProject().getFullPath().isPrefixOf(path)) {
                        return Optional.empty();
                    }
                    return Optional.of(
                            path.segmentCount() == 1
                                    ? file.getProject()
                                    : file.getWorkspace().getRoot().getFolder(path));
                });
    }
}
