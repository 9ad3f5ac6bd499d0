package org.csp.dsl.init;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csp.formats.io.Words;
import org.csp.formats.nav2.Warnings;

/** The text of one declaration, with its comments in a column beside the clauses, and its warnings at the end. */
final class Block implements Warnings {
    private static final String INDENT = "    ";
    /** A longer clause has its comment above it. */
    private static final int LONGEST_BESIDE = 36;
    /** As many words as fit on a line, or one that is longer. */
    private static final Pattern LINE = Pattern.compile("\\S.{0,108}(?= |$)|\\S+");

    private final String head;
    private final Map<String, String> comments = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Block(String head) {
        this.head = head;
    }

    Block clause(String clause) {
        return clause(clause, "");
    }

    Block clause(String clause, String comment) {
        comments.put(clause, Words.printable(comment));
        return this;
    }

    @Override
    public void add(String warning) {
        warnings.add(Words.printable(warning));
    }

    Stream<String> warnings() {
        return warnings.stream();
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
        for (String warning : warnings) {
            text.append("\n");
            LINE.matcher(warning)
                    .results()
                    .forEach(line -> text.append(INDENT + "// " + line.group().strip() + "\n"));
        }
        return text.append("}\n").toString();
    }
}
