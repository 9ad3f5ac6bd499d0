package org.csp.design;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes indented XML. Attributes are given as names and values in turn. */
final class Xml {
    private final StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Deque<String> open = new ArrayDeque<>();

    Xml begin(String tag, Object... attributes) {
        tag(tag, attributes).append(">\n");
        open.push(tag);
        return this;
    }

    Xml empty(String tag, Object... attributes) {
        tag(tag, attributes).append("/>\n");
        return this;
    }

    Xml text(String tag, String content) {
        tag(tag).append('>').append(escape(content)).append("</").append(tag).append(">\n");
        return this;
    }

    Xml end() {
        String tag = open.pop();
        text.append("  ".repeat(open.size())).append("</").append(tag).append(">\n");
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private StringBuilder tag(String tag, Object... attributes) {
        text.append("  ".repeat(open.size())).append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            text.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(escape(attributes[i + 1].toString()))
                    .append('"');
        }
        return text;
    }

    private static String escape(String content) {
        return content.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
