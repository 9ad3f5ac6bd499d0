package org.csp.dsl.ui.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.MultiPartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;

/** A diagram's editor, and where it stood when this was made. For the display's thread. */
final class Tab {
    private static final int ACTIVATE_NONE = -1;

    private final IEditorReference editor;
    private final IWorkbenchPage page;
    private final String name;
    private final MElementContainer<MUIElement> stack;
    private final int index;
    private final boolean inFront;
    private final boolean focused;

    private Tab(IEditorReference editor) {
        MPart part = part(editor);
        this.editor = editor;
        page = editor.getPage();
        name = editor.getTitle();
        stack = part.getParent();
        index = stack.getChildren().indexOf(part);
        inFront = stack.getSelectedElement() == part;
        focused = page.getActivePartReference() == editor;
    }

    /** In every window, from left to right. */
    static List<Tab> all(IFile aird) {
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.of(window.getPages()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .filter(editor -> Sirius.shows(editor, aird))
                .map(Tab::new)
                .sorted(Comparator.comparingInt(tab -> tab.index))
                .toList();
    }

    /** One that is in sight, or else the first. */
    static Optional<Tab> foremost(IFile aird) {
        return all(aird).stream().min(Comparator.comparing(tab -> !tab.inFront));
    }

    static void openBehind(IEditorInput input) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        IWorkbenchWindow window = Objects.requireNonNullElse(
                workbench.getActiveWorkbenchWindow(), workbench.getWorkbenchWindows()[0]);
        openBehind(window.getActivePage(), input);
    }

    String name() {
        return name;
    }

    boolean isInFront() {
        return inFront;
    }

    /** An editor that was opened behind others is only a tab until then. */
    void start() {
        editor.getEditor(true);
    }

    void activate() {
        page.activate(editor.getEditor(true));
    }

    void close() {
        page.closeEditors(new IEditorReference[] {editor}, false);
    }

    /** Opens another editor in the place of this one, which is closed. */
    void reopen(IEditorInput input) {
        IEditorReference next = openBehind(page, input);
        MPart part = part(next);
        part.getParent().getChildren().remove(part);
        stack.getChildren().add(Math.min(index, stack.getChildren().size()), part);
        if (inFront) {
            stack.setSelectedElement(part);
        }
        if (focused) {
            page.activate(next.getEditor(true));
        }
    }

    /** Every other way to open an editor brings it to the front. */
    private static IEditorReference openBehind(IWorkbenchPage page, IEditorInput input) {
        try {
            IEditorReference editor = page.openEditors(
                            new IEditorInput[] {input},
                            new String[] {Sirius.EDITOR},
                            new IMemento[] {memento(input)},
                            IWorkbenchPage.MATCH_NONE,
                            ACTIVATE_NONE)[0];
            part(editor).setTooltip(input.getToolTipText());
            return editor;
        } catch (MultiPartInitException failure) {
            throw new IllegalStateException("Sirius's editor did not start", failure.getExceptions()[0]);
        }
    }

    /** Without it, an editor that has not started yet would be lost in a restart. */
    private static IMemento memento(IEditorInput input) {
        IMemento editor = XMLMemento.createWriteRoot("editor");
        editor.putString("id", Sirius.EDITOR);
        IMemento saved = editor.createChild("input");
        saved.putString("factoryID", input.getPersistable().getFactoryId());
        input.getPersistable().saveState(saved);
        return editor;
    }

    private static MPart part(IEditorReference editor) {
        return editor.getPage().getWorkbenchWindow().getService(EPartService.class).getParts().stream()
                .filter(part -> part.getTransientData().get(IWorkbenchPartReference.class.getName()) == editor)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("its editor is not in the window"));
    }
}
