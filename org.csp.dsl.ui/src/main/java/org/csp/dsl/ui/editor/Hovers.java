package org.csp.dsl.ui.editor;

import org.csp.dsl.ide.Hover;
import org.csp.dsl.ui.WorkspaceFiles;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.jspecify.annotations.Nullable;

/** Shows what the name under the pointer stands for. The editor asks in the background. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public @Nullable Hover getHoverInfo2(ITextViewer viewer, IRegion region) {
        return Hover.at(WorkspaceFiles.snapshot(viewer.getDocument()), region.getOffset())
                .orElse(null);
    }

    @Override
    @SuppressWarnings("deprecation")
    public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
        Hover hover = getHoverInfo2(viewer, region);
        return hover == null ? null : HoverCard.text(hover);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return HoverCard::new;
    }
}
