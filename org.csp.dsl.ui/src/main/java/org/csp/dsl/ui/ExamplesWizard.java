package org.csp.dsl.ui;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.actions.WorkspaceModifyDelegatingOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.jspecify.annotations.Nullable;

/** Makes a project that holds the examples, and opens the first of them. */
public final class ExamplesWizard extends Wizard implements INewWizard, IExecutableExtension {
    public static final String ID = "org.csp.examples";

    private static final String EXAMPLES = "/examples/";
    private static final String FIRST = "workshop/workshop.csp";

    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
    private @Nullable IConfigurationElement declaration;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        declaration = element;
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Station Placement Project");
        setNeedsProgressMonitor(true);
        page.setTitle("Station Placement Project");
        page.setDescription("Create a project with example sites and robots to run and change.");
        page.setInitialProjectName("stations");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
        try {
            getContainer().run(true, false, new WorkspaceModifyDelegatingOperation(monitor -> {
                try {
                    create(project, description, monitor);
                } catch (CoreException | IOException failure) {
                    throw new InvocationTargetException(failure);
                }
            }));
        } catch (InvocationTargetException | InterruptedException failure) {
            page.setErrorMessage("The project could not be made: "
                    + Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
            return false;
        }
        BasicNewProjectResourceWizard.updatePerspective(declaration);
        Workbenches.later(shown -> {
            BasicNewProjectResourceWizard.selectAndReveal(project.getFile(FIRST), shown.getWorkbenchWindow());
            IDE.openEditor(shown, project.getFile(FIRST));
        });
        return true;
    }

    /** The chosen folder may have files already, and they stay as they are. */
    private static void create(IProject project, IProjectDescription description, IProgressMonitor monitor)
            throws CoreException, IOException {
        SubMonitor progress = SubMonitor.convert(monitor, "Copying the examples", 3);
        project.create(description, progress.split(1));
        project.open(progress.split(1));
        for (URL entry : Collections.list(CspPlugin.bundle().findEntries(EXAMPLES, "*", true))) {
            Path copy = WorkspaceFiles.path(project).resolve(entry.getPath().substring(EXAMPLES.length()));
            if (!entry.getPath().endsWith("/") && !Files.exists(copy)) {
                Files.createDirectories(copy.getParent());
                try (InputStream content = entry.openStream()) {
                    Files.copy(content, copy);
                }
            }
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, progress.split(1));
    }
}
