package org.csp.dsl.syntax;

import java.util.Map;
import java.util.Optional;
import org.csp.formats.io.Words;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.parser.IParseResult;

/**
 * The first syntax error of a text. Later ones mostly follow from it, so they go unreported.
 *
 * @param offset where it is
 * @param length the characters that it concerns
 * @param message what was found, what is allowed, and the fix
 */
public record SyntaxFault(int offset, int length, String message) {
    /** The parser may give up a few tokens before the one that is wrong. */
    private static final int LOOKAHEAD = 4;

    /** The clauses that are easily written into the wrong kind of block. */
    private static final Map<String, String> HOMES = Map.of(
            "workspace",
            "(?i)zone|obstacle|keepout",
            "robot",
            "(?i)battery|use|restrict|radius|footprint",
            "dock",
            "(?i)width|depth|approach|passage|spacing|enter",
            "placement",
            "(?i)existing|forbid|candidate|exempt|redundancy");

    public static SyntaxFault first(IParseResult parse) {
        String text = parse.getRootNode().getText();
        int stumbled = SyntaxErrorOffsets.first(parse.getSyntaxErrors());
        int lastEnd = 0;
        int passed = 0;
        for (ILeafNode token : parse.getRootNode().getLeafNodes()) {
            if (token.getLength() == 0 || isLayout(token.getText())) {
                continue;
            }
            Optional<String> open = unterminated(token.getText());
            if (open.isPresent()) {
                return new SyntaxFault(token.getOffset(), 1, open.get());
            }
            if (token.getEndOffset() > stumbled) {
                Expected expected = Expected.after(text.substring(0, token.getOffset()) + " ");
                if (!expected.allows(token.getText()) || passed++ == LOOKAHEAD) {
                    return new SyntaxFault(token.getOffset(), token.getLength(), explain(token.getText(), expected));
                }
            }
            lastEnd = token.getEndOffset();
        }
        Expected expected = Expected.after(text + "\n");
        String missing = expected.keywords().contains("}") ? "'}'" : expected.describe();
        return new SyntaxFault(lastEnd, 0, "the file ends too early; add " + missing);
    }

    private static boolean isLayout(String token) {
        return token.replace('\u00A0', ' ').replace('\uFEFF', ' ').isBlank()
                || token.startsWith("//")
                || token.startsWith("/*") && token.length() > 3 && token.endsWith("*/");
    }

    private static Optional<String> unterminated(String token) {
        if (token.matches("[-+]?[\\d.]+[eE][-+]?")) {
            return Optional.of(
                    "this number's exponent has no digits; add them, or put a blank before a word such as 'energy'");
        }
        if (token.startsWith("/*")) {
            return Optional.of("this comment never ends; close it with */");
        }
        if (token.startsWith("\"\"\"") && (token.length() < 6 || !token.endsWith("\"\"\""))) {
            return Optional.of("this drawing never ends; close it with \"\"\"");
        }
        if (token.startsWith("\"")
                && (token.length() < 2 || !token.endsWith("\"") || token.matches(".*[^\\\\]\\\\\""))) {
            return Optional.of("this text never ends; close it with \" on the same line");
        }
        return Optional.empty();
    }

    private static String explain(String found, Expected expected) {

        String mismatch = "found " + Words.quote(found) + " where ";
        return Words.closest(found, expected.keywords())
                .map(keyword -> mismatch + "it is not allowed; did you mean '" + keyword + "'?")
                .orElse(mismatch + expected.describe() + " must come; " + fix(found, expected));
    }

    private static String fix(String found, Expected expected) {
        if (found.equals("#")) {
            return "comments begin with //";
        }
        if (expected.terminals().contains("STRING") && expected.keywords().contains("(")) {
            return "put Nav2's list of corners between straight double quotes";
        }
        if (expected.terminals().contains("STRING") || found.matches("[\u201C\u201D']")) {
            return "put the path between straight double quotes";
        }
        if (expected.keywords().contains("}") && found.matches("(?i)workspace|robot|dock|placement|primitive")) {
            return "a '}' may be missing before it";
        }
        return HOMES.entrySet().stream()
                .filter(home -> expected.keywords().contains("}") && found.matches(home.getValue()))
                .findFirst()
                .map(home -> "it belongs in a " + home.getKey())
                .orElse("correct it, or add what is missing before it");
    }
}
