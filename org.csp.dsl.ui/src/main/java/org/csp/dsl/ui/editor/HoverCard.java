package org.csp.dsl.ui.editor;

import java.util.Objects;
import org.csp.dsl.ide.Hover;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** A pop-up in the editor's font, so that pictures in text line up. */
final class HoverCard extends AbstractInformationControl implements IInformationControlExtension2 {
    private @Nullable StyledText widget;

    HoverCard(Shell parent) {
        super(parent, false);
        create();
    }

    static String text(Hover hover) {
        return (hover.title() + "\n" + String.join("\n", hover.lines())).strip();
    }

    @Override
    protected void createContent(Composite parent) {
        widget = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY);
        widget.setFont(JFaceResources.getTextFont());
        widget.setBackground(parent.getBackground());
        widget.setForeground(parent.getForeground());
        widget.setMargins(8, 6, 8, 6);
    }

    @Override
    public void setInput(Object input) {
        if (input instanceof Hover hover) {
            widget().setText(text(hover));
            widget().setStyleRange(new StyleRange(0, hover.title().length(), null, null, SWT.BOLD));
        } else {
            widget().setText(input.toString());
        }
    }

    @Override
    public boolean hasContents() {
        return widget().getCharCount() > 0;
    }

    /** The editor's usual limit of twelve lines would cut a map off. */
    @Override
    public Point computeSizeConstraints(int columns, int lines) {
        return super.computeSizeConstraints(160, 40);
    }

    @Override
    public Point computeSizeHint() {
        return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    }

    private StyledText widget() {
        return Objects.requireNonNull(widget);
    }
}
