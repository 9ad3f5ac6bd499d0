package org.csp.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.csp.dsl.ide.Highlight;
import org.csp.dsl.ide.Snapshot;
import org.csp.dsl.ide.Span;
import org.csp.dsl.ui.Workbenches;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.jspecify.annotations.Nullable;

/** Colours a model. Parsing runs in the background; until it is done, the known colours move with the text. */
public final class Colouring extends PresentationReconciler implements IDocumentListener {
    private static final int PAUSE_MILLIS = 30;

    private final Job parser = Job.createSystem("Colouring a model", (ICoreRunnable) monitor -> parse());
    private volatile @Nullable ITextViewer viewer;
    private volatile @Nullable IDocument document;
    private List<Highlight> highlights = List.of();
    private boolean dark;

    @Override
    public void install(ITextViewer shown) {
        viewer = shown;
        super.install(shown);
        shown.getTextWidget().addListener(SWT.Paint, event -> {
            if (dark != Workbenches.isDark(shown.getTextWidget())) {
                dark = !dark;
                parser.schedule();
            }
        });
    }

    @Override
    public void uninstall() {
        super.uninstall();
        follow(null);
        viewer = null;
    }

    @Override
    protected void setDocumentToRepairers(IDocument shown) {
        follow(shown);
    }

    @Override
    protected TextPresentation createPresentation(IRegion damage, IDocument shown) {
        TextPresentation presentation = new TextPresentation(damage, 100);
        presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));

        for (Highlight highlight : highlights) {
            int from = Math.max(highlight.span().offset(), damage.getOffset());
            int to = Math.min(highlight.span().end(), damage.getOffset() + damage.getLength());
            if (from < to) {
                presentation.addStyleRange(range(highlight.style(), from, to, dark));
            }
        }
        return presentation;
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {}

    @Override
    public void documentChanged(DocumentEvent event) {
        int shift = Objects.requireNonNullElse(event.getText(), "").length() - event.getLength();
        List<Highlight> moved = new ArrayList<>();
        for (Highlight highlight : highlights) {
            Span span = highlight.span();
            if (span.end() <= event.getOffset()) {
                moved.add(highlight);
            } else if (span.offset() >= event.getOffset() + event.getLength()) {
                moved.add(new Highlight(new Span(span.offset() + shift, span.length()), highlight.style()));
            }
        }
        highlights = moved;
        parser.schedule(PAUSE_MILLIS);
    }

    private void follow(@Nullable IDocument next) {
        IDocument previous = document;
        if (previous != null) {
            previous.removeDocumentListener(this);
        }
        document = next;
        highlights = List.of();
        if (next != null) {
            next.addDocumentListener(this);
            parser.schedule();
        }
    }

    private void parse() {
        IDocument parsed = document;
        if (parsed != null) {
            String text = parsed.get();
            List<Highlight> found = Highlight.in(Snapshot.of(text));
            Workbenches.later(page -> {
                ITextViewer editor = viewer;
                if (editor != null && parsed == document && parsed.get().equals(text)) {
                    highlights = found;
                    editor.invalidateTextPresentation();
                }
            });
        }
    }

    private static StyleRange range(Highlight.Style style, int from, int to, boolean dark) {
        int rgb =
                switch (style) {
                    case KEYWORD -> dark ? 0xE8965A : 0x7F0055;
                    case COMMENT -> dark ? 0x8FA88F : 0x3F7F5F;
                    case STRING -> dark ? 0x5FD0B0 : 0x2A00FF;
                    case NUMBER -> dark ? 0x8DB8E0 : 0x9A5200;
                    case DECLARED_NAME, USED_NAME -> dark ? 0x79C0FF : 0x0050A0;
                    case FLOOR -> dark ? 0x808080 : 0x989898;
                    case WALL -> dark ? 0xE0E0E0 : 0x202020;
                };
        boolean bold = style == Highlight.Style.KEYWORD || style == Highlight.Style.DECLARED_NAME;
        return new StyleRange(
                from, to - from, new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF), null, bold ? SWT.BOLD : SWT.NORMAL);
    }
}
