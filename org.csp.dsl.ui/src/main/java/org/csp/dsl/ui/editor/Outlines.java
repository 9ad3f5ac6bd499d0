package org.csp.dsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.csp.dsl.ide.ModelFiles;
import org.csp.dsl.ide.Symbol;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** Gives an editor on a model its page in the Outline view. */
public final class Outlines implements IAdapterFactory {
    @Override
    public <T> @Nullable T getAdapter(Object part, Class<T> wanted) {
        return part instanceof ITextEditor editor
                        && editor.getDocumentProvider() != null
                        && file(editor).filter(ModelFiles::isModel).isPresent()
                ? wanted.cast(new OutlinePage(editor))
                : null;
    }

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {IContentOutlinePage.class};
    }

    private static Optional<Path> file(ITextEditor editor) {
        return WorkspaceFiles.path(Workbenches.document(editor));
    }

    private static final class OutlinePage extends ContentOutlinePage implements ITreeContentProvider {
        private final ITextEditor editor;
        private final Consumer<Checker.Checked> listener = checked -> Workbenches.later(page -> show(checked));

        OutlinePage(ITextEditor editor) {
            this.editor = editor;
        }

        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            TreeViewer tree = getTreeViewer();
            LocalResourceManager images = new LocalResourceManager(JFaceResources.getResources(), tree.getControl());
            tree.setContentProvider(this);
            tree.setLabelProvider(LabelProvider.createTextImageProvider(
                    (Object symbol) -> ((Symbol) symbol).name(), (Object symbol) -> images.get(icon((Symbol) symbol))));
            tree.setComparer(new SameName());
            tree.setInput(List.of());
            tree.getTree().addListener(SWT.Selection, event -> {
                if (event.item != null && event.item.getData() instanceof Symbol symbol) {
                    editor.selectAndReveal(
                            symbol.nameSpan().offset(), symbol.nameSpan().length());
                }
            });
            Checker.INSTANCE.addListener(listener);
            tree.getControl().addDisposeListener(event -> Checker.INSTANCE.removeListener(listener));
            file(editor).flatMap(Checker.INSTANCE::last).ifPresent(this::show);
        }

        @Override
        public Object[] getElements(Object symbols) {
            return ((List<?>) symbols).toArray();
        }

        @Override
        public Object[] getChildren(Object symbol) {
            return ((Symbol) symbol).children().toArray();
        }

        @Override
        public @Nullable Object getParent(Object symbol) {
            return null;
        }

        @Override
        public boolean hasChildren(Object symbol) {
            return !((Symbol) symbol).children().isEmpty();
        }

        private void show(Checker.Checked checked) {
            if (!getControl().isDisposed()
                    && editor.getDocumentProvider() != null
                    && file(editor).equals(Optional.of(checked.file()))) {
                Object[] expanded = getTreeViewer().getExpandedElements();
                getTreeViewer().setInput(checked.symbols());
                getTreeViewer().setExpandedElements(expanded);
            }
        }

        private static ImageDescriptor icon(Symbol symbol) {
            return CspPlugin.icon(
                    CspPlugin.bundle().getEntry("icons/" + symbol.kind() + ".png") == null ? "name" : symbol.kind());
        }
    }

    /** Keeps a robot unfolded while edits move it. */
    private static final class SameName implements IElementComparer {
        @Override
        public boolean equals(Object one, Object other) {
            return key(one).equals(key(other));
        }

        @Override
        public int hashCode(Object element) {
            return key(element).hashCode();
        }

        private static Object key(Object element) {
            return element instanceof Symbol symbol && !symbol.children().isEmpty()
                    ? symbol.kind() + " " + symbol.name()
                    : element;
        }
    }
}
