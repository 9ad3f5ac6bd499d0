package org.csp.dsl.ui.map;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;

/** A wrapped text, after an icon if it is a warning or an error. With nothing to say, it takes only the lines kept for it. */
final class Notice extends Composite {
    private final Label icon = new Label(this, SWT.NONE);
    private final Label text = new Label(this, SWT.WRAP);
    private final int keptHeight;

    /** Keeping lines free spares the map from being fitted again each time that the text changes. */
    Notice(Composite parent, int keptLines) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(this);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
        GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(this);
        text.setText("x\n".repeat(keptLines).strip());
        keptHeight = keptLines == 0 ? 0 : text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        text.setText("");
        include(icon, false);
        include(this, keptLines > 0);
    }

    void setTextFont(Font font) {
        text.setFont(font);
    }

    /** {@code image} is one of the workbench's shared ones, or empty. */
    void say(String image, String words) {
        Image shown = image.isEmpty()
                ? null
                : PlatformUI.getWorkbench().getSharedImages().getImage(image);
        String escaped = LegacyActionTools.escapeMnemonics(words);
        if (!escaped.equals(text.getText()) || icon.getImage() != shown) {
            icon.setImage(shown);
            text.setText(escaped);
            include(icon, shown != null);
            include(this, !words.isEmpty() || keptHeight > 0);
            text.requestLayout();
        }
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        Point size = super.computeSize(width, height, changed);
        size.y = Math.max(size.y, keptHeight);
        return size;
    }

    private static void include(Control control, boolean included) {
        control.setVisible(included);
        ((GridData) control.getLayoutData()).exclude = !included;
    }
}
