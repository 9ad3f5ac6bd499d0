package org.csp.dsl.ui.editor;

import org.csp.dsl.ide.ModelFiles;
import org.csp.dsl.ide.Navigation;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;

/** Open Declaration: F3, or a click with Ctrl held. */
public final class Links extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink @Nullable [] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        return WorkspaceFiles.path(viewer.getDocument())
                .filter(ModelFiles::isModel)
                .flatMap(model ->
                        Navigation.definition(WorkspaceFiles.snapshot(viewer.getDocument()), region.getOffset()))
                .map(link -> new IHyperlink[] {new Jump(link)})
                .orElse(null);
    }

    private record Jump(Navigation.Link link) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(link.from().offset(), link.from().length());
        }

        @Override
        public String getTypeLabel() {
            return "Declaration";
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            Workbenches.later(page -> {
                IEditorPart opened =
                        IDE.openEditorOnFileStore(page, EFS.getStore(link.file().toUri()));
                ITextEditor editor = Adapters.adapt(opened, ITextEditor.class);
                if (editor != null) {
                    editor.selectAndReveal(link.to().offset(), link.to().length());
                }
            });
        }
    }
}
