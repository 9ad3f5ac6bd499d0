package org.csp.dsl.ui.launch;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.dsl.ui.editor.Checker;
import org.csp.solver.Algorithm;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** Edits a launch's {@link Settings}. */
@SuppressWarnings("NullAway.Init")
final class PlacementTab extends AbstractLaunchConfigurationTab {
    private static final String ALL = "(all)";
    private static final String AS_WRITTEN = "(as in the model)";

    private final Map<Output, Button> outputs = new EnumMap<>(Output.class);
    private Text model;
    private Combo placement;
    private Combo algorithm;
    private Text delta;
    private Text timeLimit;
    private Text gap;
    private Text folder;
    private boolean filling;

    @Override
    public String getName() {
        return "Placement";
    }

    @Override
    public Image getImage() {
        return JFaceResources.getResources().createImageWithDefault(CspPlugin.icon("placement"));
    }

    @Override
    public void createControl(Composite parent) {
        Composite tab = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(tab);
        setControl(tab);
        // This tab may be what starts the plug-in, and then no model has been read yet.
        Consumer<Checker.Checked> onCheck = checked -> Workbenches.later(page -> {
            if (!tab.isDisposed() && placement.getItemCount() <= 1) {
                listPlacements();
            }
        });
        Checker.INSTANCE.addListener(onCheck);
        tab.addDisposeListener(event -> Checker.INSTANCE.removeListener(onCheck));

        Group question = group(tab, "Question");
        model = field(question, "&Model:", new Text(question, SWT.BORDER), 1);
        model.addModifyListener(event -> listPlacements());
        createPushButton(question, "&Browse...", null).addListener(SWT.Selection, event -> browse());
        placement = field(question, "&Placement:", new Combo(question, SWT.DROP_DOWN), 2);

        Group solver = group(tab, "Solver");
        algorithm = field(solver, "&Algorithm:", new Combo(solver, SWT.READ_ONLY), 2);
        algorithm.add(AS_WRITTEN);
        Stream.of(Algorithm.values()).forEach(each -> algorithm.add(each.toString()));
        delta = field(solver, "&Delta:", new Text(solver, SWT.BORDER), 2);
        delta.setMessage("as in the model, or 1; how far core may move an earlier station");
        timeLimit = field(solver, "&Time limit:", new Text(solver, SWT.BORDER), 2);
        timeLimit.setMessage("seconds, or none; 60 for auto and none for the others");
        gap = field(solver, "&Gap:", new Text(solver, SWT.BORDER), 2);
        gap.setMessage("percent from the best at which to stop; 1 for the least distance or time, else 0");

        Group results = group(tab, "Outputs, beside the JSON result");
        folder = field(results, "&Folder:", new Text(results, SWT.BORDER), 2);
        folder.setToolTipText("Relative to the model");
        Composite choices = new Composite(results, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(choices);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(24, 4).applyTo(choices);
        for (Output output : Output.values()) {
            Button choice = createCheckButton(choices, output.label);
            choice.addListener(SWT.Selection, event -> changed());
            outputs.put(output, choice);
        }
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy copy) {
        Optional<IFile> chosen = Workbenches.model(DebugUITools.getSelectedResource());
        Settings.defaults(chosen.map(Settings::name).orElse("")).saveTo(copy);
    }

    @Override
    public void initializeFrom(ILaunchConfiguration saved) {
        filling = true;
        try {
            Settings settings = Settings.of(saved);
            model.setText(settings.model());
            placement.setText(settings.placement().isEmpty() ? ALL : settings.placement());
            algorithm.select(Math.max(0, algorithm.indexOf(settings.algorithm())));
            delta.setText(settings.delta());
            timeLimit.setText(settings.timeLimit());
            gap.setText(settings.gap());
            folder.setText(settings.folder());
            outputs.forEach(
                    (output, choice) -> choice.setSelection(settings.outputs().contains(output)));
        } catch (CoreException unreadable) {
            setErrorMessage(unreadable.getMessage());
        } finally {
            filling = false;
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy copy) {
        shown().saveTo(copy);
    }

    @Override
    public boolean isValid(ILaunchConfiguration saved) {
        try {
            setErrorMessage(Settings.of(saved).mistake().orElse(null));
        } catch (CoreException unreadable) {
            setErrorMessage(unreadable.getMessage());
        }
        return getErrorMessage() == null;
    }

    private Settings shown() {
        return new Settings(
                model.getText().strip(),
                placement.getText().replace(ALL, "").strip(),
                algorithm.getText().replace(AS_WRITTEN, ""),
                delta.getText().strip(),
                timeLimit.getText().strip(),
                gap.getText().strip(),
                folder.getText().strip(),
                outputs.entrySet().stream()
                        .filter(choice -> choice.getValue().getSelection())
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }

    private void changed() {
        if (!filling) {
            updateLaunchConfigurationDialog();
        }
    }

    private void listPlacements() {
        boolean wasFilling = filling;
        filling = true;
        String chosen = placement.getText();
        placement.setItems(ALL);
        shown().modelFile().map(WorkspaceFiles::path).flatMap(Checker.INSTANCE::last).stream()
                .flatMap(checked -> checked.symbols().stream())
                .filter(symbol -> symbol.kind().equals("placement"))
                .forEach(symbol -> placement.add(symbol.name()));
        placement.setText(chosen);
        filling = wasFilling;
    }

    private void browse() {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(getShell(), new LabelProvider());
        dialog.setTitle("Choose a Model");
        dialog.setMessage("The models in open projects:");
        dialog.setElements(WorkspaceFiles.models().stream().map(Settings::name).toArray());
        if (dialog.open() == Window.OK) {
            placement.setText(ALL);
            model.setText((String) dialog.getFirstResult());
        }
    }

    private static Group group(Composite parent, String title) {
        Group group = new Group(parent, SWT.NONE);
        group.setText(title);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        return group;
    }

    private <T extends Control> T field(Group group, String name, T control, int columns) {
        Label label = new Label(group, SWT.NONE);
        label.setText(name);
        label.moveAbove(control);
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(label);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .applyTo(control);
        control.addListener(SWT.Modify, event -> changed());
        return control;
    }
}
