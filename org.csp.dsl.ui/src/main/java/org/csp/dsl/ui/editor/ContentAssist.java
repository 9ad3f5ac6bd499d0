package org.csp.dsl.ui.editor;

import java.lang.reflect.Field;
import java.util.Locale;
import org.csp.dsl.ide.Lines;
import org.csp.dsl.ide.Proposal;
import org.csp.dsl.ide.Snapshot;
import org.csp.dsl.ide.Span;
import org.csp.dsl.ui.CspPlugin;
import org.csp.dsl.ui.WorkspaceFiles;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.templates.DocumentTemplateContext;
import org.eclipse.jface.text.templates.Template;
import org.eclipse.jface.text.templates.TemplateContextType;
import org.eclipse.jface.text.templates.TemplateProposal;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;

/** Offers the language's proposals. The editor asks for them in the background. */
public final class ContentAssist implements IContentAssistProcessor {
    /**
     * The Generic Editor opens the proposals after any letter, and late on a busy machine. An Enter that was meant as a
     * new line then inserts one. This turns that off for one editor, through a field that only subclasses can see.
     */
    static void onlyOnRequest(ITextViewer viewer) {
        try {
            Field field = SourceViewer.class.getDeclaredField("fContentAssistant");
            field.setAccessible(true);
            if (viewer instanceof SourceViewer && field.get(viewer) instanceof ContentAssistant assistant) {
                assistant.enableAutoActivateCompletionOnType(false);
            }
        } catch (ReflectiveOperationException otherVersion) {
            CspPlugin.log("Proposals may open while you type", otherVersion);
        }
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        Snapshot snapshot = WorkspaceFiles.snapshot(document);
        String indent = Lines.indentAt(snapshot.text(), offset);
        return Proposal.at(snapshot, offset).stream()
                .map(proposal -> new Insertion(proposal, document, Lines.separator(snapshot.text()) + indent))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char @Nullable [] getCompletionProposalAutoActivationCharacters() {
        return null;
    }

    @Override
    public IContextInformation @Nullable [] computeContextInformation(ITextViewer viewer, int offset) {
        return null;
    }

    @Override
    public char @Nullable [] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public @Nullable String getErrorMessage() {
        return null;
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }

    /** Every proposal is a template, mostly without blanks: Eclipse then filters as one types, and links the blanks. */
    private static final class Insertion extends TemplateProposal implements ICompletionProposalExtension6 {
        private final Proposal proposal;

        Insertion(Proposal proposal, IDocument document, String newLine) {
            super(
                    new Template(proposal.label(), proposal.detail(), "csp", pattern(proposal, newLine), false),
                    new DocumentTemplateContext(
                            new TemplateContextType("csp"),
                            document,
                            proposal.edit().span().offset(),
                            proposal.edit().span().length()),
                    new Region(
                            proposal.edit().span().offset(),
                            proposal.edit().span().length()),
                    null);
            Proposal.BLANK
                    .matcher(proposal.edit().text())
                    .results()
                    .map(blank -> blank.group(1))
                    .forEach(word -> getContext().setVariable(variable(word), word));
            this.proposal = proposal;
        }

        /** It replaces the selection too, which in a template is the blank that Tab has come to. */
        @Override
        public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
            Point range = viewer.getSelectedRange();
            int end = proposal.endOver(viewer.getDocument().get(), new Span(range.x, range.y));
            super.apply(viewer, trigger, stateMask, Math.max(offset, end));
        }

        @Override
        public String getDisplayString() {
            return getStyledDisplayString().getString();
        }

        @Override
        public StyledString getStyledDisplayString() {
            return new StyledString(proposal.label())
                    .append(
                            proposal.detail().isEmpty() ? "" : " - " + proposal.detail(),
                            StyledString.QUALIFIER_STYLER);
        }

        @Override
        public Image getImage() {
            return JFaceResources.getResources()
                    .createImageWithDefault(
                            CspPlugin.icon(proposal.kind().name().toLowerCase(Locale.ROOT)));
        }

        @Override
        public @Nullable String getAdditionalProposalInfo() {
            return proposal.kind() == Proposal.Kind.TEMPLATE
                    ? Proposal.BLANK.matcher(proposal.edit().text()).replaceAll("$1")
                    : null;
        }

        @Override
        public IInformationControlCreator getInformationControlCreator() {
            return HoverCard::new;
        }

        private static String pattern(Proposal proposal, String newLine) {
            String text = proposal.edit().text();
            return proposal.kind() == Proposal.Kind.TEMPLATE
                    ? Proposal.BLANK
                            .matcher(text)
                            .replaceAll(blank -> "\\${" + variable(blank.group(1)) + "}")
                            .replace("\n", newLine)
                            .replaceAll("(?m)^[ \t]+$", "")
                    : text.replace("$", "$$");
        }

        /** Eclipse drops a template without a word if a variable's name holds a point, as 0.6 does. */
        private static String variable(String blank) {
            return blank.replace('.', '_');
        }
    }
}
