package org.csp.dsl.ide;

import com.google.common.util.concurrent.MoreExecutors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.ConfigurationGroup;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.util.TextRegion;
import org.jspecify.annotations.Nullable;

/**
 * Something to insert at the cursor.
 *
 * @param kind what it is
 * @param label how it is listed
 * @param detail a few words beside the label, or none
 * @param edit the insertion, in place of what was typed of it
 */
public record Proposal(Kind kind, String label, String detail, Edit edit) {
    /** A place to fill in, in a template's text. Those with the same word change together. */
    public static final Pattern BLANK = Pattern.compile("\\$\\{([\\w.]+)}");

    private static final Pattern WORD = Pattern.compile("\\w+");
    private static final int LONGEST_PHRASE = 3;

    /** What a proposal is, in the order of listing. */
    public enum Kind {
        NAME,
        PATH,
        KEYWORD,
        TEMPLATE
    }

    /** What may come at a cursor and begins with what is typed there. */
    public static List<Proposal> at(Snapshot snapshot, int cursor) {
        for (ILeafNode token : snapshot.tokens()) {
            boolean inside = token.getOffset() < cursor
                    && (cursor < token.getEndOffset()
                            || cursor == token.getEndOffset() && token.getText().startsWith("//"));
            if (inside && Stream.of("//", "/*", "\"\"\"").anyMatch(token.getText()::startsWith)) {
                return List.of();
            }
        }
        return PathProposals.inString(snapshot, cursor).orElseGet(() -> {
            List<Proposal> here = fromGrammar(snapshot, cursor);
            return here.isEmpty() ? phrasesBegun(snapshot, cursor) : here;
        });
    }

    /** Where the text that it replaces ends, if some is selected. A path inside quotes leaves the closing one. */
    public int endOver(String text, Span selection) {
        int quote = selection.in(text).indexOf('"');
        return kind == Kind.PATH && !edit.text().contains("\"") && quote >= 0
                ? selection.offset() + quote
                : selection.end();
    }

    /** The parser offers nothing in the middle of a phrase such as "at any speed", so it is asked from the start. */
    private static List<Proposal> phrasesBegun(Snapshot snapshot, int cursor) {
        int line = Lines.begin(snapshot.text(), cursor);
        List<MatchResult> words =
                WORD.matcher(snapshot.text()).region(line, cursor).results().toList();
        List<Proposal> proposals = new ArrayList<>();
        for (MatchResult word : words.subList(Math.max(0, words.size() - LONGEST_PHRASE), words.size())) {
            Span typed = new Span(word.start(), cursor - word.start());
            String begun = typed.in(snapshot.text()).toLowerCase(Locale.ROOT);
            fromGrammar(snapshot, word.start()).stream()
                    .filter(phrase -> phrase.kind == Kind.KEYWORD && phrase.label.startsWith(begun))
                    .forEach(phrase ->
                            proposals.add(new Proposal(Kind.KEYWORD, phrase.label, "", new Edit(typed, phrase.label))));
        }
        return proposals;
    }

    private static List<Proposal> fromGrammar(Snapshot snapshot, int cursor) {
        ContentAssistContextFactory contexts = Snapshot.service(ContentAssistContextFactory.class);
        contexts.setPool(MoreExecutors.newDirectExecutorService());
        List<Proposal> proposals = new ArrayList<>();
        IIdeContentProposalAcceptor entries = new IIdeContentProposalAcceptor() {
            @Override
            public void accept(@Nullable ContentAssistEntry entry, int priority) {
                if (entry != null) {
                    proposals.add(of(entry, cursor));
                }
            }

            @Override
            public boolean canAcceptMoreProposals() {
                return true;
            }
        };
        Snapshot.service(IdeContentProposalProvider.class)
                .createProposals(
                        List.of(contexts.create(
                                snapshot.text(), new TextRegion(cursor, 0), cursor, snapshot.resource())),
                        entries);

        return proposals.stream()
                .distinct()
                .sorted(Comparator.comparing(Proposal::kind)
                        .thenComparing(Proposal::label, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private static Proposal of(ContentAssistEntry entry, int cursor) {
        Kind kind =
                switch (entry.getKind()) {
                    case ContentAssistEntry.KIND_KEYWORD -> Kind.KEYWORD;
                    case ContentAssistEntry.KIND_SNIPPET -> Kind.TEMPLATE;
                    case ContentAssistEntry.KIND_FILE -> Kind.PATH;
                    default -> Kind.NAME;
                };
        int typed = entry.getPrefix().length();
        String detail = entry.getSource() instanceof IEObjectDescription named
                ? origin(named.getEObjectOrProxy())
                : Objects.requireNonNullElse(entry.getDescription(), "");
        return new Proposal(
                kind,
                Objects.requireNonNullElse(entry.getLabel(), entry.getProposal()),
                detail,
                new Edit(new Span(cursor - typed, typed), entry.getProposal()));
    }

    private static String origin(EObject named) {
        if (named.eContainer() instanceof ConfigurationGroup group) {
            return group.isStationary() ? "stationary" : "moving";
        }
        return Navigation.isBuiltIn(named)
                ? "built in"
                : String.valueOf(Sources.path(named).getFileName());
    }
}
