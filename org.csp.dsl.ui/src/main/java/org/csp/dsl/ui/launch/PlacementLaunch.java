package org.csp.dsl.ui.launch;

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
        Run run = new Run(Settings.of(saved));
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
