package org.csp.formats.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML or JSON file, with its place. It is plain data: no tag or alias in the file is ever acted on.
 *
 * @param file where it stands
 * @param line from 1
 * @param name how messages call it
 * @param text a scalar's text, or else null
 * @param items a list's items
 * @param fields a mapping's entries, in order
 */
public record Tree(
        Path file, int line, String name, @Nullable String text, List<Tree> items, Map<String, Tree> fields) {
    /** Deeper than any file that is read here. */
    static final int DEEPEST = 32;

    static final Pattern NO_BREAK_SPACE = Pattern.compile("[\\u00A0\\u2007\\u202F]");

    static Tree scalar(Path file, int line, String name, String text) {
        return new Tree(file, line, name, text, List.of(), Map.of());
    }

    /** Keys are found in any letter case. */
    public Optional<Tree> find(String key) {
        return Optional.ofNullable(fields.get(key))
                .or(() -> fields.entrySet().stream()
                        .filter(field -> field.getKey().equalsIgnoreCase(key))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }

    /** A field that must be there; {@code example} is a value for it. */
    public Tree get(String key, String example) throws FileException {
        Optional<Tree> found = find(key);
        if (found.isEmpty()) {
            throw fault(name + " has no key '" + key + "'; "
                    + Words.closest(key, fields.keySet())
                            .map(slip -> "correct " + Words.quote(slip))
                            .orElse("add it, with a value such as " + example));
        }
        return found.get();
    }

    public String string() throws FileException {
        if (text == null || text.isBlank()) {
            throw wrong("a text");
        }
        return text;
    }

    public BigDecimal number() throws FileException {
        return Decimals.parse(String.valueOf(text))
                .orElseThrow(() -> wrong("a finite number, with a point before any decimals"));
    }

    public BigDecimal number(BigDecimal least, BigDecimal most) throws FileException {
        BigDecimal value = number();
        if (value.compareTo(least) < 0 || value.compareTo(most) > 0) {
            throw wrong("a number from " + Decimals.plain(least) + " to " + Decimals.plain(most));
        }
        return value;
    }

    public int whole(int least, int most) throws FileException {
        BigDecimal value = number(BigDecimal.valueOf(least), BigDecimal.valueOf(most));
        if (value.stripTrailingZeros().scale() > 0) {
            throw wrong("a whole number");
        }
        return value.intValue();
    }

    /** Says what was found here and what is allowed. */
    public FileException wrong(String allowed) {
        String found = fields.isEmpty() ? "a list of " + Words.count(items.size(), "item") : "a mapping";
        if (text != null) {
            found = text.isBlank() ? "empty" : Words.quote(text);
            found += NO_BREAK_SPACE.matcher(text).find() ? ", with a no-break space" : "";
        }
        return fault(name + " is " + found + ", but must be " + allowed + "; correct it");
    }

    /** Its file's name and its line, as a comment gives them. */
    public String place() {
        return file.getFileName() + ":" + line;
    }

    public FileException fault(String problem) {
        return new FileException(file, line, problem);
    }

    static String itemName(int index, String listName) {
        return "item " + (index + 1) + " of " + listName;
    }

    static FileException tooDeep(Path file, int line) {
        return new FileException(
                file, line, "the nesting is deeper than " + DEEPEST + " levels; check that this is the right file");
    }
}
