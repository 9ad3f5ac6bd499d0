package org.csp.dsl.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Lays a model out by changing only the blanks between tokens and the indentation of drawings. It knows braces,
 * brackets and commas, and learns from the parse where clauses begin, so it needs no word of any keyword.
 *
 * <p>A block that was written on one line stays so; in any other, each clause gets its own line.
 */
public final class Formatter {
    private static final Pattern BREAK = Pattern.compile("\r\n|\r|\n");

    private final String text;
    private final String newLine;
    private final List<ILeafNode> tokens = new ArrayList<>();
    private final Map<Integer, Integer> clauseEnds = new HashMap<>();
    private final Set<ILeafNode> oneLineBlocks = new HashSet<>();
    private final Deque<Block> blocks = new ArrayDeque<>();
    private final List<Edit> edits = new ArrayList<>();

    /** The file, or what stands between two braces. */
    private static final class Block {
        final boolean oneLine;
        int clauseEnd;

        Block(boolean oneLine) {
            this.oneLine = oneLine;
        }
    }

    private Formatter(Snapshot snapshot) {
        text = snapshot.text();
        newLine = Lines.separator(text);
        Set<EObject> owners = new HashSet<>(Set.of(snapshot.model()));
        Deque<ILeafNode> open = new ArrayDeque<>();
        for (ILeafNode token : snapshot.tokens()) {
            if (!Highlight.terminal(token).equals("WS") && token.getLength() > 0) {
                tokens.add(token);
            }
            if (token.getText().equals("{")) {
                open.push(token);
                owners.add(NodeModelUtils.findActualSemanticObjectFor(token));
            } else if (token.getText().equals("}")) {
                ILeafNode opening = open.pop();
                if (!BREAK.matcher(text)
                        .region(opening.getOffset(), token.getOffset())
                        .find()) {
                    oneLineBlocks.add(opening);
                }
            }
        }
        owners.stream()
                .flatMap(owner -> owner.eContents().stream())
                .map(Span::of)
                .forEach(span -> clauseEnds.put(span.offset(), span.end()));
    }

    /** The changes that format a text, from top to bottom. */
    public static List<Edit> edits(String text) throws Refusal {
        Snapshot snapshot = Snapshot.of(text);
        if (snapshot.resource().getParseResult().hasSyntaxErrors()) {
            Finding fault = Finding.in(snapshot).get(0);
            throw new Refusal(
                    "line " + fault.line() + " has a syntax error, so nothing was formatted: " + fault.message());
        }
        return text.isEmpty() ? List.of() : new Formatter(snapshot).run();
    }

    private List<Edit> run() {
        blocks.push(new Block(false));
        int end = 0;
        String previous = "";
        for (ILeafNode token : tokens) {
            Span gap = new Span(end, token.getOffset() - end);
            Block around = token.getText().equals("}") ? blocks.pop() : blocks.element();
            replace(gap, previous.isEmpty() ? "" : gap(previous, gap.in(text), token, around));
            around.clauseEnd = clauseEnds.getOrDefault(token.getOffset(), around.clauseEnd);
            if (token.getText().equals("{")) {
                blocks.push(new Block(oneLineBlocks.contains(token)));
            } else if (Highlight.terminal(token).equals("PICTURE")) {
                replace(Span.of(token), drawing(token.getText()));
            }
            previous = token.getText();
            end = token.getOffset() + (previous.startsWith("//") ? previous.stripTrailing() : previous).length();
        }
        replace(new Span(end, text.length() - end), tokens.isEmpty() ? "" : newLine);
        return edits;
    }

    private String gap(String previous, String written, ILeafNode token, Block around) {
        long breaks = BREAK.matcher(written).results().count();
        String next = token.getText();
        boolean beginsClause = clauseEnds.containsKey(token.getOffset());
        if (token.isHidden() && breaks == 0) {
            return written.isEmpty() ? " " : written;
        }
        if (around.oneLine) {
            return beginsClause && !previous.equals("{") ? "  " : space(previous, written, next);
        }
        boolean joins = next.equals("{") || next.equals(",");
        if (next.equals("}") || beginsClause || previous.startsWith("//") || breaks > 0 && !joins) {
            return lineBreak(breaks > 1 && !previous.equals("{") && !next.equals("}"), token, around);
        }
        return space(previous, written, next);
    }

    private String lineBreak(boolean blankLine, ILeafNode token, Block around) {
        boolean continues =
                token.getOffset() < around.clauseEnd && !token.getText().equals("{");
        return newLine.repeat(blankLine ? 2 : 1) + Lines.INDENT.repeat(blocks.size() - (continues ? 0 : 1));
    }

    private static String space(String previous, String written, String next) {
        boolean tight = previous.equals("(")
                || previous.equals(".")
                || next.equals(".")
                || next.equals(")")
                || next.equals(",")
                || next.equals("%") && written.isEmpty();
        return tight || previous.equals("{") && next.equals("}") ? "" : " ";
    }

    private String drawing(String literal) {
        if (!BREAK.matcher(literal).find()) {
            return literal;
        }
        String indent = newLine + Lines.INDENT.repeat(blocks.size() - 1);
        return literal.substring(3, literal.length() - 3)
                .lines()
                .map(String::strip)
                .filter(row -> !row.isEmpty())
                .map(row -> indent + Lines.INDENT + row)
                .collect(Collectors.joining("", "\"\"\"", indent + "\"\"\""));
    }

    private void replace(Span span, String wanted) {
        if (!span.in(text).equals(wanted)) {
            edits.add(new Edit(span, wanted));
        }
    }
}
