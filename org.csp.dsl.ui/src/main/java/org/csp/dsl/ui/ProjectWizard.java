package org.csp.dsl.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.csp.formats.io.FileException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.jspecify.annotations.Nullable;

/** Makes a project, and opens a model of it in our perspective. */
abstract class ProjectWizard extends Wizard implements INewWizard, IExecutableExtension {
    private @Nullable IConfigurationElement declaration;

    /** Writes a project's files, in the background. The folder need not exist; any files that it has must stay as they are. */
    @FunctionalInterface
    interface Contents {
        void writeTo(Path folder) throws IOException, FileException;
    }

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        declaration = element;
    }

    /** The files come first, so that bad input leaves no project behind. Empty if the page now says what went wrong. */
    Optional<IFile> create(WizardNewProjectCreationPage page, Contents contents, String model) {
        IProject project = page.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
        Path chosen = page.getLocationPath().toFile().toPath();
        Path folder = page.useDefaults() ? chosen.resolve(project.getName()) : chosen;
        try {
            getContainer().run(true, false, monitor -> {
                monitor.beginTask("Making the project", IProgressMonitor.UNKNOWN);
                try {
                    contents.writeTo(folder);
                    project.create(description, null);
                    project.open(null);
                    project.refreshLocal(IResource.DEPTH_INFINITE, null);
                    // Eclipse sets an encoding only if the folder is empty, and otherwise warns that there is none.
                    if (project.getDefaultCharset(false) == null) {
                        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
                    }
                } catch (CoreException | IOException | FileException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
        } catch (InvocationTargetException | InterruptedException failure) {
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            page.setErrorMessage(
                    cause instanceof FileException bad
                            ? bad.location().replaceAll(".*[/\\\\]", "") + ": " + bad.problem()
                            : "The project could not be made: " + cause.getMessage());
            return Optional.empty();
        }
        BasicNewProjectResourceWizard.updatePerspective(declaration);
        IFile file = project.getFile(model);
        Workbenches.later(shown -> {
            BasicNewProjectResourceWizard.selectAndReveal(file, shown.getWorkbenchWindow());
            IDE.openEditor(shown, file);
        });
        return Optional.of(file);
    }
}
