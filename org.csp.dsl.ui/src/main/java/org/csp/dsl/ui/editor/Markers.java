package org.csp.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.dsl.ide.Finding;
import org.csp.dsl.ide.Fix;
import org.csp.dsl.ide.Span;
import org.csp.dsl.ui.Workbenches;
import org.csp.dsl.ui.WorkspaceFiles;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Shows findings in the editor and in the Problems view, and offers their quick fixes in both. */
public final class Markers implements IMarkerResolutionGenerator2 {
    public static final String TYPE = "org.csp.dsl.ui.problem";

    private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";

    static void show(Checker.Checked checked) throws CoreException {
        Optional<IFile> file = WorkspaceFiles.file(checked.file());
        ITextFileBuffer buffer = WorkspaceFiles.buffers().get(checked.file());
        if (file.isPresent()) {
            mark(file.get(), checked);
        } else if (buffer != null && buffer.getAnnotationModel() instanceof IAnnotationModelExtension annotations) {
            annotate(buffer.getAnnotationModel(), annotations, checked);
        }
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return Checker.INSTANCE.last(WorkspaceFiles.path(marker.getResource())).stream()
                .flatMap(checked -> checked.findings().stream()
                        .filter(finding -> finding.message().equals(marker.getAttribute(IMarker.MESSAGE, ""))
                                && finding.span().offset() == marker.getAttribute(IMarker.CHAR_START, -1))
                        .flatMap(finding -> finding.fixes().stream())
                        .map(fix -> new Resolution(checked, fix)))
                .toArray(IMarkerResolution[]::new);
    }

    private static void mark(IFile file, Checker.Checked checked) throws CoreException {
        ICoreRunnable replace = monitor -> {
            if (file.isAccessible()) {
                file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                for (Finding finding : checked.findings()) {
                    Span span = visible(finding.span(), checked.text());
                    file.createMarker(
                            TYPE,
                            Map.of(
                                    IMarker.SEVERITY,
                                            finding.error() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                                    IMarker.MESSAGE, finding.message(),
                                    IMarker.LINE_NUMBER, finding.line(),
                                    IMarker.CHAR_START, span.offset(),
                                    IMarker.CHAR_END, span.end()));
                }
            }
        };
        file.getWorkspace().run(replace, null, IWorkspace.AVOID_UPDATE, null);
    }

    /** A file outside the workspace can have no markers. */
    private static void annotate(IAnnotationModel model, IAnnotationModelExtension replacing, Checker.Checked checked) {
        List<Annotation> old = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(old::add);
        old.removeIf(annotation -> !(annotation instanceof Problem));
        Map<Annotation, Position> fresh = new HashMap<>();
        for (Finding finding : checked.findings()) {
            Span span = visible(finding.span(), checked.text());
            fresh.put(new Problem(finding), new Position(span.offset(), span.length()));
        }
        replacing.replaceAnnotations(old.toArray(Annotation[]::new), fresh);
    }

    /** An error at the end of the text has no length, so it goes on the last character. */
    private static Span visible(Span span, String text) {
        int last = text.stripTrailing().length() - 1;
        return span.length() > 0 || last < 0 ? span : new Span(Math.min(span.offset(), last), 1);
    }

    private static final class Problem extends Annotation {
        Problem(Finding finding) {
            super(finding.error() ? ERROR : WARNING, false, finding.message());
        }
    }

    private record Resolution(Checker.Checked checked, Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public void run(IMarker marker) {
            Workbenches.now(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), page -> {
                ITextEditor editor =
                        Adapters.adapt(IDE.openEditor(page, (IFile) marker.getResource()), ITextEditor.class);
                if (editor != null) {
                    Edits.apply(Workbenches.document(editor), checked.text(), List.of(fix.edit()));
                    editor.selectAndReveal(
                            fix.edit().span().offset() + fix.edit().text().length(), 0);
                }
            });
        }
    }
}
