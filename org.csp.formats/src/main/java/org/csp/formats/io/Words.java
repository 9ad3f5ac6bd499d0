package org.csp.formats.io;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The wording that messages share. None of it depends on the locale. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;

    private static final int MOST_NAMED = 20;

    private Words() {}

    /** With commas between the thousands. */
    public static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Likewise, with every decimal that is not a trailing zero. */
    public static String number(BigDecimal value) {
        return String.format(
                Locale.ROOT, "%,." + Math.max(0, value.stripTrailingZeros().scale()) + "f", value);
    }

    /** "2nd", "11th" or "23rd". */
    public static String ordinal(int rank) {
        int last = rank / 10 % 10 == 1 ? 0 : rank % 10;
        return rank + (last > 3 ? "th" : List.of("th", "st", "nd", "rd").get(last));
    }

    /** A number with a noun whose plural ends in s. */
    public static String count(long value, String noun) {
        return number(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** A user's text in single quotes, shortened and safe for a terminal. */
    public static String quote(String text) {
        return "'" + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** Replaces each control character by a space, so that columns stay where they are. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** A user's text as the content of an SVG element. */
    public static String markup(String text) {
        return printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** With a capital first letter. */
    public static String sentence(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** "a, b or c". */
    public static String either(List<String> choices) {
        int last = choices.size() - 1;
        return last < 1
                ? String.join("", choices)
                : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    /** "a, b, c and 12 more", so that a message about a long list stays short. */
    public static String some(List<String> items) {
        return String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size())))
                + (items.size() > MOST_NAMED ? " and " + number(items.size() - MOST_NAMED) + " more" : "");
    }

    /** The candidate that a word is most likely a slip for, if any is close. */
    public static Optional<String> closest(String word, Collection<String> candidates) {
        int allowed = Math.min(2, word.length() / 3);
        return candidates.stream()
                .filter(candidate -> Math.abs(candidate.length() - word.length()) <= allowed)
                .filter(candidate -> word.length() <= LONGEST_QUOTE && slips(word, candidate) <= allowed)
                .min(Comparator.comparingInt(candidate -> slips(word, candidate)));
    }

    /** Letters added, dropped, changed or swapped, whatever their case. */
    private static int slips(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
