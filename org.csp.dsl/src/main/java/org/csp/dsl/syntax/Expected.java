package org.csp.dsl.syntax;

import com.google.inject.Injector;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.csp.dsl.ide.CspIdeSetup;
import org.csp.formats.io.Words;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElement;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;

/**
 * What the grammar allows after a text, as the content assist parser sees it.
 *
 * @param keywords words and punctuation
 * @param terminals the names of terminal rules
 */
record Expected(Set<String> keywords, Set<String> terminals) {
    private static final Injector IDE = new CspIdeSetup().createInjector();
    private static final Map<String, String> TERMINAL_WORDS = Map.of(
            "ID", "a name",
            "NUMBER", "a number",
            "STRING", "a path in double quotes",
            "PICTURE", "a drawing between \"\"\" and \"\"\"");

    static Expected after(String text) {
        Collection<FollowElement> follow =
                IDE.getInstance(IContentAssistParser.class).getFollowElements(text, true);
        List<AbstractElement> elements = new ArrayList<>();
        IDE.getInstance(FollowElementComputer.class).computeFollowElements(follow, elements);
        if (elements.isEmpty()) {
            // Xtext computes nothing in the middle of a value of several words, such as 'at rest'.
            follow.forEach(element -> elements.add(element.getGrammarElement()));
        }
        Expected expected = new Expected(new TreeSet<>(), new TreeSet<>());
        elements.forEach(expected::addFirstTokens);
        return expected;
    }

    private void addFirstTokens(AbstractElement element) {
        if (element instanceof Keyword keyword
                && !GrammarUtil.containingRule(keyword).getName().equals("Name")) {
            keywords.add(keyword.getValue());
        } else if (element instanceof RuleCall call && call.getRule() instanceof TerminalRule terminal) {
            terminals.add(terminal.getName());
        } else if (element instanceof RuleCall call
                && (GrammarUtil.isDatatypeRule(call.getRule()) || GrammarUtil.isEnumRuleCall(call))) {
            addFirstTokens(call.getRule().getAlternatives());
        } else if (element instanceof Assignment assignment) {
            addFirstTokens(assignment.getTerminal());
        } else if (element instanceof CrossReference reference) {
            addFirstTokens(reference.getTerminal());
        } else if (element instanceof EnumLiteralDeclaration literal) {
            addFirstTokens(literal.getLiteral());
        } else if (element instanceof Alternatives choice) {
            choice.getElements().forEach(this::addFirstTokens);
        } else if (element instanceof Group sequence) {
            addFirstTokens(sequence.getElements().get(0));
        }
    }

    boolean allows(String token) {
        if (keywords.contains(token.toLowerCase(Locale.ROOT))) {
            return true;
        }
        char first = token.charAt(0);
        return terminals.contains("ID") && (Character.isLetter(first) || first == '_')
                || terminals.contains("NUMBER") && token.matches("[-+]?\\d.*");
    }

    String describe() {
        return Words.either(Stream.concat(
                        terminals.stream().map(terminal -> TERMINAL_WORDS.getOrDefault(terminal, terminal)),
                        keywords.stream().map(Words::quote))
                .toList());
    }
}
