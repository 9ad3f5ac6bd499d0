package org.csp.dsl.ui.launch;

import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.dsl.ui.map.MapView;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** The Station Placement launch type. */
public final class PlacementLaunch extends LaunchConfigurationDelegate {
    @Override
    public void launch(ILaunchConfiguration saved, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        Settings settings = Settings.of(saved);
        // Before the check, which takes a while: by its end the user may have turned to another model.
        settings.modelFile().map(WorkspaceFiles::path).ifPresent(MapView::bringUp);
        Run run = new Run(settings);
        if (monitor == null || !monitor.isCanceled()) {
            run.place(launch);
        }
    }

    /** A model needs no build. */
    @Override
    public boolean buildForLaunch(ILaunchConfiguration saved, String mode, IProgressMonitor monitor) {
        return false;
    }

    /** The run saves what it reads, so there is nothing to ask. */
    @Override
    protected boolean saveBeforeLaunch(ILaunchConfiguration saved, String mode, IProgressMonitor monitor) {
        return true;
    }
}
