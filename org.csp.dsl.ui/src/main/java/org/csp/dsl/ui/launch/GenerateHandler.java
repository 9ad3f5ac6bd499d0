package org.csp.dsl.ui.launch;

import org.csp.dsl.ui.Workbenches;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.Launch;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Generate Constraints: writes an {@code .smt2} file for each placement of a model. */
public final class GenerateHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Workbenches.chosenModel(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage())
                .ifPresent(model -> Job.create("Generating constraints for " + model.getName(), (ICoreRunnable)
                                monitor -> {
                                    Launch launch = new Launch(null, ILaunchManager.RUN_MODE, null);
                                    new Run(Settings.defaults(Settings.name(model))).generateConstraints(launch);
                                    DebugPlugin.getDefault().getLaunchManager().addLaunch(launch);
                                })
                        .schedule());
        return null;
    }
}
