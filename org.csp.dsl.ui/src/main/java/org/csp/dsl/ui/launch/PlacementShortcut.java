package org.csp.dsl.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.ui.Workbenches;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** Run As > Station Placement. It reuses the model's launch configuration, or makes one. */
public final class PlacementShortcut implements ILaunchShortcut {
    @Override
    public void launch(ISelection selection, String mode) {
        Workbenches.model(selection).ifPresent(model -> launch(model, mode));
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        Workbenches.model(editor.getEditorInput()).ifPresent(model -> launch(model, mode));
    }

    public static void launch(IFile model, String mode) {
        Workbenches.later(page -> {
            ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
            ILaunchConfigurationType type = manager.getLaunchConfigurationType(Settings.TYPE);
            List<ILaunchConfiguration> fitting = new ArrayList<>();
            for (ILaunchConfiguration saved : manager.getLaunchConfigurations(type)) {
                if (Settings.runs(saved, model)) {
                    fitting.add(saved);
                }
            }
            if (fitting.isEmpty()) {
                String name = manager.generateLaunchConfigurationName(
                        model.getFullPath().removeFileExtension().lastSegment());
                ILaunchConfigurationWorkingCopy fresh = type.newInstance(null, name);
                Settings.defaults(Settings.name(model)).saveTo(fresh);
                fitting.add(fresh.doSave());
            }
            choose(page, fitting).ifPresent(chosen -> DebugUITools.launch(chosen, mode));
        });
    }

    private static Optional<ILaunchConfiguration> choose(IWorkbenchPage page, List<ILaunchConfiguration> fitting) {
        if (fitting.size() == 1) {
            return Optional.of(fitting.get(0));
        }
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                page.getWorkbenchWindow().getShell(),
                LabelProvider.createTextProvider(saved -> ((ILaunchConfiguration) saved).getName()));
        dialog.setTitle("Station Placement");
        dialog.setMessage("Choose a launch configuration:");
        dialog.setElements(fitting.toArray());
        return dialog.open() == Window.OK
                ? Optional.of((ILaunchConfiguration) dialog.getFirstResult())
                : Optional.empty();
    }
}
