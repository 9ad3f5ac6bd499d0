package org.csp.dsl.ui.diagram;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.dsl.ui.editor.Checker;
import org.csp.formats.io.FileException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** A line above a diagram, which is there while the diagram is older than its model. It is no part of the files. */
final class AgeNotice {
    private final IFile aird;
    private final CLabel line;
    private final Display display;
    private final Job comparison =
            Job.createSystem("Comparing a diagram with its model", (ICoreRunnable) monitor -> compare());

    private AgeNotice(IFile aird, Control canvas) {
        this.aird = aird;
        display = canvas.getDisplay();
        // Sirius has its tool bar and the canvas in a grid of one column.
        Control row = canvas;
        while (!(row.getParent().getLayout() instanceof GridLayout)) {
            row = row.getParent();
        }
        line = new CLabel(row.getParent(), SWT.NONE);
        line.moveAbove(row);
        line.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
        show("");
    }

    /** On the display's thread. It lasts as long as the canvas. */
    static AgeNotice above(Control canvas, IFile aird) {
        AgeNotice notice = new AgeNotice(aird, canvas);
        Consumer<Checker.Checked> listener = checked -> notice.checked(checked.file());
        Checker.INSTANCE.addListener(listener);
        canvas.addListener(SWT.Dispose, closed -> Checker.INSTANCE.removeListener(listener));
        return notice;
    }

    void update() {
        comparison.schedule();
    }

    /** A model is also checked when one of its imports or maps changes. */
    private void checked(Path model) {
        if (Origin.of(aird)
                .filter(origin -> WorkspaceFiles.path(origin.model()).equals(model))
                .isPresent()) {
            update();
        }
    }

    private void compare() {
        String words = Origin.of(aird).map(AgeNotice::words).orElse("");
        if (!display.isDisposed()) {
            display.asyncExec(() -> show(words));
        }
    }

    private static String words(Origin origin) {
        String name = origin.model().getName();
        try {
            return origin.hasChanged() ? "This result is older than the model. Run " + name + " again." : "";
        } catch (FileException unreadable) {
            return "This result may be older than the model, since " + name + " cannot be read.";
        }
    }

    private void show(String words) {
        if (!line.isDisposed()) {
            line.setText(LegacyActionTools.escapeMnemonics(words));
            line.setVisible(!words.isEmpty());
            GridDataFactory.fillDefaults().exclude(words.isEmpty()).applyTo(line);
            line.requestLayout();
        }
    }
}
