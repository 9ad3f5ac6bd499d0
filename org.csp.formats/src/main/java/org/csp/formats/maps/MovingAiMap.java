package org.csp.formats.maps;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csp.formats.io.FileException;
import org.csp.formats.io.ForeignFiles;
import org.csp.formats.io.InputFiles;
import org.csp.formats.io.Words;
import org.csp.solver.Grid;
import org.csp.solver.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the MovingAI benchmarks' map format, with the League of Robot Runners' extra letters. */
public final class MovingAiMap {
    private static final String FREE = ".GSEgse";
    private static final String BLOCKED = "@OTWotw";
    private static final Pattern HEADER =
            Pattern.compile("(type|height|width)[\\s:=]+(.*)|map", Pattern.CASE_INSENSITIVE);

    private final Path file;
    private final Iterator<String> lines;
    private int lineNumber;
    private int width;
    private int height;

    private MovingAiMap(Path file, String text) {
        this.file = file;
        this.lines = text.lines().iterator();
    }

    /** The file's last row becomes y = 0. */
    public static Grid read(Path file) throws FileException {
        return ForeignFiles.toldApart(file, () -> {
            MovingAiMap map = new MovingAiMap(file, InputFiles.text(file));
            map.readHeader();
            return map.readRows();
        });
    }

    /** Whether a file is meant to be such a map, sound or not. */
    public static boolean recognises(Path file, String text) {
        return file.toString().matches("(?is).*\\.map")
                || HEADER.matcher(text.strip().lines().findFirst().orElse("").strip())
                        .matches();
    }

    private void readHeader() throws FileException {
        for (String line = nextLine(); !"map".equalsIgnoreCase(line); line = nextLine()) {
            if (line == null) {
                throw fault("the file ends before the line 'map'; it is empty or cut off, so copy it again");
            }
            Matcher header = HEADER.matcher(line);
            if (!header.matches()) {
                throw fault("found " + Words.quote(line) + " in the header; a MovingAI map begins with the lines"
                        + " 'type octile', 'height H', 'width W' and 'map'");
            }
            if (header.group(1).equalsIgnoreCase("height")) {
                height = side("height", header.group(2), height);
            } else if (header.group(1).equalsIgnoreCase("width")) {
                width = side("width", header.group(2), width);
            }
        }
        if (width == 0 || height == 0) {
            String missing = height == 0 ? "height" : "width";
            throw fault("the header gives no " + missing + "; add a line '" + missing + " N' before 'map'");
        }
    }

    private int side(String name, String text, int earlier) throws FileException {
        if (earlier != 0) {
            throw fault("the header gives the " + name + " twice; remove one");
        }
        int value = text.matches("0*\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (value < 1 || value > Limits.MAX_SIDE) {
            throw fault("the " + name + " is " + Words.quote(text) + ", but must be a whole number from 1 to "
                    + Words.number(Limits.MAX_SIDE) + "; correct it, or crop the map");
        }
        return value;
    }

    private Grid readRows() throws FileException {
        Grid.Builder grid = Grid.builder(width, height);
        for (int y = height - 1; y >= 0; y--) {
            String row = nextLine();
            if (row == null) {
                throw fault("the map ends after " + (height - 1 - y) + " of " + Words.count(height, "row")
                        + "; it may be cut off, so copy it again or correct the height");
            }
            if (row.length() != width) {
                throw fault("this row has " + Words.count(row.length(), "cell") + ", but the width is " + width
                        + (lines.hasNext()
                                ? "; correct the row or the width"
                                : "; if the map is cut off, copy it again"));
            }
            for (int x = 0; x < width; x++) {
                char letter = row.charAt(x);
                if (BLOCKED.indexOf(letter) >= 0) {
                    grid.block(x, y);
                } else if (FREE.indexOf(letter) < 0) {
                    throw fault("column " + (x + 1) + " holds " + Words.quote(String.valueOf(letter))
                            + "; use one of . G S E for a free cell, or @ O T W for a blocked one");
                }
            }
        }
        if (nextLine() != null) {
            throw fault("the map has more rows than its height of " + height + "; correct the height or remove them");
        }
        return grid.build();
    }

    private @Nullable String nextLine() {
        while (lines.hasNext()) {
            lineNumber++;
            String line = lines.next().strip();
            if (!line.isEmpty()) {
                return line;
            }
        }
        return null;
    }

    private FileException fault(String problem) {
        return new FileException(file, Math.max(1, lineNumber), problem);
    }
}
