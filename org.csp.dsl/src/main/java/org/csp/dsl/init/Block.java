package org.csp.dsl.init;

import java.util.LinkedHashMap;
import java.util.Map;
import org.csp.formats.io.Words;

/** The text of one declaration, with its comments in a column beside the clauses. */
final class Block {
    private static final String INDENT = "    ";

    /** A longer clause has its comment above it. */
    private static final int LONGEST_BESIDE = 36;

    private final String head;
    private final Map<String, String> comments = new LinkedHashMap<>();

    Block(String head) {
        this.head = head;
    }

    Block add(String clause) {
        return add(clause, "");
    }

    Block add(String clause, String comment) {
        comments.put(clause, Words.printable(comment));
        return this;
    }

    /** A comment on a line of its own. */
    Block remark(String comment) {
        return add("// " + Words.printable(comment));
    }

    @Override
    public String toString() {
        int column = comments.entrySet().stream()
                .filter(line -> !line.getValue().isEmpty())
                .mapToInt(line -> line.getKey().length())
                .filter(length -> length <= LONGEST_BESIDE)
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder(head + " {\n");
        comments.forEach((clause, comment) -> {
            if (comment.isEmpty()) {
                text.append(INDENT + clause + "\n");
            } else if (clause.length() > column) {
                text.append(INDENT + "// " + comment + "\n" + INDENT + clause + "\n");
            } else {
                text.append(INDENT + clause + " ".repeat(column - clause.length()) + INDENT + "// " + comment + "\n");
            }
        });
        return text.append("}\n").toString();
    }
}
