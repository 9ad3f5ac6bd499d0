package org.csp.formats.io;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON, keeping each value's line for messages. */
public final class JsonFiles {
    private static final int MOST_CHARACTERS = 32 << 20;

    private final Path file;
    private final JsonReader json;
    private int line = 1;

    private JsonFiles(Path file, String text) {
        this.file = file;
        json = new JsonReader(new LineByLine(text));
        json.setStrictness(Strictness.STRICT);
    }

    public static Tree parse(Path file, String text) throws FileException {
        if (text.length() > MOST_CHARACTERS) {
            throw new FileException(file, "the file is larger than the limit of 32 MiB for JSON; use a smaller one");
        }
        JsonFiles reader = new JsonFiles(file, text);
        try {
            Tree tree = reader.value("the file", 0);
            if (reader.json.peek() != JsonToken.END_DOCUMENT) {
                throw new IOException("a second value follows");
            }
            return tree;
        } catch (IOException malformed) {
            throw new FileException(
                    file, reader.line, "this is not valid JSON, or it is cut off; correct it or copy it again");
        }
    }

    private Tree value(String name, int depth) throws IOException, FileException {
        JsonToken token = json.peek();
        int first = line;
        if (depth > Tree.DEEPEST) {
            throw Tree.tooDeep(file, first);
        }
        return switch (token) {
            case BEGIN_ARRAY -> new Tree(file, first, name, null, items(name, depth), Map.of());
            case BEGIN_OBJECT -> new Tree(file, first, name, null, List.of(), fields(depth));
            case BOOLEAN -> Tree.scalar(file, first, name, String.valueOf(json.nextBoolean()));
            case NULL -> {
                json.nextNull();
                yield Tree.scalar(file, first, name, "");
            }
            default -> Tree.scalar(file, first, name, json.nextString());
        };
    }

    private List<Tree> items(String name, int depth) throws IOException, FileException {
        List<Tree> items = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
            items.add(value(Tree.itemName(items.size(), name), depth + 1));
        }
        json.endArray();
        return items;
    }

    private Map<String, Tree> fields(int depth) throws IOException, FileException {
        Map<String, Tree> fields = new LinkedHashMap<>();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            fields.put(key, value(Words.quote(key), depth + 1));
        }
        json.endObject();
        return fields;
    }

    /** The parser does not tell where it is, so it is fed a line at a time. */
    private final class LineByLine extends Reader {
        private final String text;
        private int at;

        LineByLine(String text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int length) {
            if (at == text.length()) {
                return -1;
            }
            line += at > 0 && text.charAt(at - 1) == '\n' ? 1 : 0;
            int count = 0;
            while (count < length && at < text.length() && (count == 0 || text.charAt(at - 1) != '\n')) {
                buffer[offset + count++] = text.charAt(at++);
            }
            return count;
        }

        @Override
        public void close() {}
    }
}
