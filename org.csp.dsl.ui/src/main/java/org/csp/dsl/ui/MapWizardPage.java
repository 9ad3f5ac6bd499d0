package org.csp.dsl.ui;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import org.csp.dsl.init.FirstModel;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** What {@code csp init} asks for, above the project's name and place. */
@SuppressWarnings("NullAway.Init")
final class MapWizardPage extends WizardNewProjectCreationPage {
    private static final int MOST_STATIONS = 9999;

    private Text map;
    private Text params;
    private Text radius;
    private Spinner stations;
    private Button copies;
    private boolean built;

    MapWizardPage() {
        super("map");
        setTitle("Docks on a Map");
        setDescription("Choose a ROS map. Finish writes a first model for it, and places the docks.");
        setInitialProjectName("docks");
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        Composite page = (Composite) getControl();
        Composite fields = new Composite(page, SWT.NONE);
        fields.moveAbove(null);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .extendedMargins(0, 0, 0, 10)
                .applyTo(fields);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(fields);
        map = fileField(fields, "ROS &map:", "The map's YAML file");
        new Label(fields, SWT.NONE);
        copies = new Button(fields, SWT.CHECK);
        copies.setText("&Copy the map into the project");
        copies.setSelection(true);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(copies);
        params = fileField(fields, "Nav&2 parameters:", "Optional: for the robot's body, lattice and speed");
        radius = field(fields, "Robot r&adius (m):", "Optional: in place of the parameters' body");
        new Label(fields, SWT.NONE);
        new Label(fields, SWT.NONE).setText("Number of doc&ks:");
        stations = new Spinner(fields, SWT.BORDER);
        stations.setValues(FirstModel.DEFAULT_STATIONS, 1, MOST_STATIONS, 0, 1, 10);
        Dialog.applyDialogFont(fields);
        built = true;
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        map.setFocus();
    }

    /** Throws an {@link IllegalArgumentException}, worded for the user, unless the page is complete. */
    FirstModel.Request request() {
        String written = radius.getText().replace(',', '.').replaceFirst("m\\s*$", "");
        Optional<BigDecimal> metres = Decimals.parse(written);
        if (metres.isEmpty() && !written.isBlank()) {
            throw new IllegalArgumentException("the radius must be a number of metres, such as 0.3");
        }
        return new FirstModel.Request(file(map).orElseThrow(), file(params), metres, stations.getSelection());
    }

    boolean copiesTheMap() {
        return copies.getSelection();
    }

    @Override
    protected boolean validatePage() {
        if (!super.validatePage() || !built || map.getText().isBlank()) {
            return false;
        }
        try {
            request();
            return true;
        } catch (IllegalArgumentException mistake) {
            setErrorMessage(Words.sentence(String.valueOf(mistake.getMessage())) + ".");
            return false;
        }
    }

    /** Windows copies a path with quotes around it. */
    private static Optional<Path> file(Text field) {
        String written = field.getText().strip().replaceAll("^\"|\"$", "");
        if (written.isEmpty()) {
            return Optional.empty();
        }
        try {
            Path file =
                    Path.of(written.replaceFirst("^~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home"))));
            if (Files.isRegularFile(file)) {
                return Optional.of(file.toAbsolutePath().normalize());
            }
        } catch (InvalidPathException noPath) {
            // It is no file, then.
        }
        throw new IllegalArgumentException("there is no file " + Words.quote(written) + "; choose one with Browse");
    }

    private Text fileField(Composite parent, String label, String hint) {
        Text text = field(parent, label, hint);
        Button browse = new Button(parent, SWT.PUSH);
        browse.setText("Browse...");
        setButtonLayoutData(browse);
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
            dialog.setFilterExtensions(new String[] {"*.yaml;*.yml", "*"});
            Optional.ofNullable(dialog.open()).ifPresent(text::setText);
        });
        return text;
    }

    private Text field(Composite parent, String label, String hint) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        text.setMessage(hint);
        text.addListener(SWT.Modify, event -> setPageComplete(validatePage()));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(360, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }
}
