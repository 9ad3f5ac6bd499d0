package org.csp.dsl.ui;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** Makes a project that holds the examples, and opens the first of them. */
public final class ExamplesWizard extends ProjectWizard {
    public static final String ID = "org.csp.examples";

    private static final String EXAMPLES = "/examples/";
    private static final String FIRST = "workshop/workshop.csp";

    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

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
        return create(page, ExamplesWizard::copyExamples, FIRST).isPresent();
    }

    private static void copyExamples(Path folder) throws IOException {
        for (URL entry : Collections.list(CspPlugin.bundle().findEntries(EXAMPLES, "*", true))) {
            Path copy = folder.resolve(entry.getPath().substring(EXAMPLES.length()));
            if (!entry.getPath().endsWith("/") && !Files.exists(copy)) {
                Files.createDirectories(copy.getParent());
                try (InputStream content = entry.openStream()) {
                    Files.copy(content, copy);
                }
            }
        }
    }
}
