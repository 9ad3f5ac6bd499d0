package org.csp.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.nodemodel.ILeafNode;

/**
 * A stretch of text to colour. It comes from the parse, so a keyword that serves as a name looks like a name.
 *
 * @param span never empty
 * @param style what it is
 */
public record Highlight(Span span, Style style) {
    private static final Pattern WALLS = Pattern.compile("[#@]+|[^#@]+");

    /** What a token is. */
    public enum Style {
        KEYWORD,
        COMMENT,
        STRING,
        NUMBER,
        DECLARED_NAME,
        USED_NAME,
        FLOOR,
        WALL
    }

    /** From top to bottom, without overlaps. */
    public static List<Highlight> in(Snapshot snapshot) {
        Set<String> keywords = GrammarUtil.getAllKeywords(
                Snapshot.service(IGrammarAccess.class).getGrammar());
        List<Highlight> all = new ArrayList<>();
        for (ILeafNode token : snapshot.tokens()) {
            if (token.getText().startsWith("\"\"\"")) {
                WALLS.matcher(token.getText())
                        .results()
                        .forEach(run -> all.add(new Highlight(
                                new Span(token.getOffset() + run.start(), run.end() - run.start()),
                                "#@".indexOf(token.getText().charAt(run.start())) >= 0 ? Style.WALL : Style.FLOOR)));
            } else if (token.getLength() > 0) {
                style(token, keywords).ifPresent(style -> all.add(new Highlight(Span.of(token), style)));
            }
        }
        return all;
    }

    /** The name of the terminal rule that a token matched; empty for a keyword or a stray token. */
    static String terminal(ILeafNode token) {
        EObject rule = token.getGrammarElement() instanceof RuleCall call ? call.getRule() : token.getGrammarElement();
        return rule instanceof TerminalRule terminal ? terminal.getName() : "";
    }

    /** Goes by the text where it can, since the tokens after a syntax error belong to no rule. */
    private static Optional<Style> style(ILeafNode token, Set<String> keywords) {
        String text = token.getText();
        if (text.startsWith("//") || text.startsWith("/*")) {
            return Optional.of(Style.COMMENT);
        }
        if (text.startsWith("\"")) {
            return Optional.of(Style.STRING);
        }
        if (!Character.isLetter(text.charAt(0)) && text.charAt(0) != '_') {
            return Character.isDigit(text.charAt(text.length() - 1)) ? Optional.of(Style.NUMBER) : Optional.empty();
        }
        EObject grammar = token.getGrammarElement();
        if (grammar != null && GrammarUtil.containingRule(grammar).getName().equals("Name")) {
            Assignment assignment =
                    GrammarUtil.containingAssignment(token.getParent().getGrammarElement());
            return Optional.of(
                    assignment != null && assignment.getFeature().equals("name")
                            ? Style.DECLARED_NAME
                            : Style.USED_NAME);
        }
        return grammar instanceof Keyword || keywords.contains(text.toLowerCase(Locale.ROOT))
                ? Optional.of(Style.KEYWORD)
                : Optional.empty();
    }
}
