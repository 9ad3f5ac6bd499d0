package org.csp.dsl.ide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.csp.dsl.files.Declarations;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;

/** Proposes what the grammar allows: whole phrases of keywords, templates, names in scope, and paths. */
public class GrammarProposals extends IdeContentProposalProvider {
    @Override
    protected void createProposals(
            AbstractElement element, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        if (touchesToken(context)) {
            return;
        }
        if (element instanceof Keyword keyword) {
            if (isWord(keyword)) {
                offer(phrase(keyword), ContentAssistEntry.KIND_KEYWORD, context, acceptor);
                offerTemplates(keyword, context, acceptor);
            }
        } else if (element instanceof Assignment assignment) {
            if (assignment.getTerminal() instanceof CrossReference reference) {
                super.createProposals(reference, context, acceptor);
            } else if (isIn(assignment, "ZoneUse") || isIn(assignment, "PrimitiveUse")) {
                offerLateNames(isIn(assignment, "ZoneUse"), context, acceptor);
            } else if (assignment.getTerminal() instanceof RuleCall call && isPhrases(call.getRule())) {
                phrases(call.getRule().getAlternatives())
                        .forEach(words -> offer(words, ContentAssistEntry.KIND_KEYWORD, context, acceptor));
            } else if (assignment.getTerminal() instanceof RuleCall call
                    && call.getRule().getName().equals("STRING")) {
                for (String path : PathProposals.files(
                        context.getRootModel(), context.getLastCompleteNode().getText(), "")) {
                    offer('"' + path + '"', ContentAssistEntry.KIND_FILE, context, acceptor);
                }
            }
        }
    }

    private static boolean isIn(AbstractElement element, String rule) {
        return GrammarUtil.containingRule(element).getName().equals(rule);
    }

    /** An image's name is several tokens, so what is typed of it is more than the context's prefix. */
    private static void offerLateNames(
            boolean zones, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        EObject place = context.getCurrentModel();
        if (place == null) {
            return;
        }
        Map<String, String> details = new LinkedHashMap<>();
        if (zones) {
            LateNames.zones(place)
                    .forEach(zone -> details.putIfAbsent(zone.getName(), "in " + Declarations.name(zone.eContainer())));
        } else {
            LateNames.primitives(place)
                    .forEach(each -> details.put(each.name(), each.pre() + " to " + each.offset() + " " + each.post()));
        }
        String text = context.getRootNode().getText();
        int begin = context.getOffset();
        while (begin > 0 && (text.charAt(begin - 1) == '.' || Character.isJavaIdentifierPart(text.charAt(begin - 1)))) {
            begin--;
        }
        String typed = text.substring(begin, context.getOffset());
        details.forEach((name, detail) -> {
            if (name.regionMatches(true, 0, typed, 0, typed.length())) {
                ContentAssistEntry entry = new ContentAssistEntry();
                entry.setKind(ContentAssistEntry.KIND_REFERENCE);
                entry.setPrefix(typed);
                entry.setProposal(name);
                entry.setDescription(detail);
                acceptor.accept(entry, 0);
            }
        });
    }

    /** Whether a word inserted here would run into the word or number before it. */
    private static boolean touchesToken(ContentAssistContext context) {
        int begin = context.getOffset() - context.getPrefix().length();
        return begin > 0
                && Character.isLetterOrDigit(context.getRootNode().getText().charAt(begin - 1));
    }

    private void offer(String text, String kind, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        ContentAssistEntry entry = getProposalCreator().createProposal(text, context, kind, null);
        if (entry != null) {
            acceptor.accept(entry, 0);
        }
    }

    private void offerTemplates(Keyword keyword, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        for (Templates.Template template :
                Templates.of(GrammarUtil.containingRule(keyword).getName())) {
            ContentAssistEntry entry = template.text().startsWith(keyword.getValue())
                    ? getProposalCreator().createSnippet(template.text(), keyword.getValue(), context)
                    : null;
            if (entry != null) {
                entry.setDescription(template.description());
                acceptor.accept(entry, 0);
            }
        }
    }

    /** A keyword with those that must follow it, as in "minimize stations within". */
    private static String phrase(Keyword first) {
        StringBuilder phrase = new StringBuilder(first.getValue());
        if (first.eContainer() instanceof Group group) {
            List<AbstractElement> parts = group.getElements();
            for (AbstractElement part : parts.subList(parts.indexOf(first) + 1, parts.size())) {
                if (!(part instanceof Keyword next) || !isWord(next) || next.getCardinality() != null) {
                    break;
                }
                phrase.append(' ').append(next.getValue());
            }
        }
        return phrase.toString();
    }

    /** Xtext proposes nothing from inside a rule that yields a text, such as "at any speed". */
    private static boolean isPhrases(AbstractRule rule) {
        return GrammarUtil.isDatatypeRule(rule) && !rule.getName().equals("Name");
    }

    private static Stream<String> phrases(AbstractElement element) {
        if (element instanceof Alternatives choice) {
            return choice.getElements().stream().flatMap(GrammarProposals::phrases);
        }
        if (element instanceof Group group) {
            Stream<String> all = Stream.of("");
            for (AbstractElement part : group.getElements()) {
                all = all.flatMap(start -> phrases(part).map(next -> (start + " " + next).strip()));
            }
            return all;
        }
        return element instanceof Keyword keyword ? Stream.of(keyword.getValue()) : Stream.empty();
    }

    private static boolean isWord(Keyword keyword) {
        return Character.isLetter(keyword.getValue().charAt(0));
    }
}
