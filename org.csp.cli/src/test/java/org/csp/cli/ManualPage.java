package org.csp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual. */
record ManualPage(Path file, String text) {
    private static final Pattern BLOCK = Pattern.compile(
            "(?m)^ *```(?<language>\\w*)\n(?<fenced>(?s:.*?))^ *```$|(?<=\n\n)(?<indented>(?: {4}.*\n)+)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");
    private static final Pattern LINK = Pattern.compile("]\\(([^):]+)\\)");

    /**
     * A fenced or an indented block.
     *
     * @param lead the paragraph before it
     * @param opensSection whether there is a heading between it and the block before
     */
    record Block(long line, String language, String text, String lead, boolean opensSection) {}

    static List<ManualPage> all() throws IOException {
        List<ManualPage> pages = new ArrayList<>();
        for (Path folder : List.of(Invocation.ROOT, Invocation.ROOT.resolve("docs"))) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.filter(each -> each.toString().endsWith(".md"))
                        .sorted()
                        .toList()) {
                    pages.add(read(file));
                }
            }
        }
        return pages;
    }

    static ManualPage read(Path file) throws IOException {
        return new ManualPage(file, Files.readString(file).replace("\r\n", "\n"));
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        Matcher block = BLOCK.matcher(text);
        for (int end = 0; block.find(); end = block.end()) {
            String prose = text.substring(end, block.start()).strip();
            blocks.add(new Block(
                    text.substring(0, block.start()).lines().count() + 1,
                    Objects.requireNonNullElse(block.group("language"), ""),
                    Objects.requireNonNullElse(block.group("fenced"), block.group("indented"))
                            .strip(),
                    prose.substring(prose.lastIndexOf("\n\n") + 1),
                    HEADING.matcher(prose).find()));
        }
        return blocks;
    }

    /** Those within the project. */
    List<String> links() {
        return LINK.matcher(prose()).results().map(link -> link.group(1)).toList();
    }

    List<String> anchors() {
        return HEADING.matcher(prose())
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Override
    public String toString() {
        return file.getFileName().toString();
    }

    private String prose() {
        return BLOCK.matcher(text).replaceAll("");
    }
}
