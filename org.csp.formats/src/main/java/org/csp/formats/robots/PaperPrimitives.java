package org.csp.formats.robots;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.csp.formats.io.FileException;
import org.csp.formats.io.InputFiles;
import org.csp.formats.io.Words;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Limits;
import org.csp.solver.Primitive;
import org.csp.solver.Robot;

/** Reads the primitive files of Kundu and Saha's program: blocks of {@code key:value} lines, each begun by an ID. */
public final class PaperPrimitives {
    private static final List<String> KEYS = List.of("id", "q_i", "q_f", "pos_f", "cost", "duration", "swath");
    private static final Pattern INDEX = Pattern.compile("\\[?\\s*(\\d{1,9})\\s*]?");
    private static final Pattern OFFSET = Pattern.compile("\\[\\s*([-+]?\\d{1,4})\\s*,\\s*([-+]?\\d{1,4})\\s*]");

    private final Path file;

    private record Field(int line, String text) {}

    private record Block(int line, int id, int pre, int post, Cell offset, List<Cell> swept, BigDecimal cost) {}

    private PaperPrimitives(Path file) {
        this.file = file;
    }

    /** Whether a text begins as such a file does. */
    public static boolean recognises(String text) {
        return Pattern.compile("\\s*ID\\s*:", Pattern.CASE_INSENSITIVE)
                .matcher(text)
                .lookingAt();
    }

    /** Configuration 3 is named v3 and primitive 7 is p7. A configuration with a rest primitive is stationary. */
    public static Robot read(Path file, String name) throws FileException {
        PaperPrimitives reader = new PaperPrimitives(file);
        List<Block> blocks = new ArrayList<>();
        for (Map<String, Field> fields : reader.split(InputFiles.text(file))) {
            blocks.add(reader.block(fields));
        }
        return reader.robot(name, blocks);
    }

    private List<Map<String, Field>> split(String text) throws FileException {
        List<Map<String, Field>> blocks = new ArrayList<>();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            number++;
            if (line.isEmpty()) {
                continue;
            }
            String key =
                    line.substring(0, Math.max(0, line.indexOf(':'))).strip().toLowerCase(Locale.ROOT);
            if (key.equals("id")) {
                blocks.add(new HashMap<>());
            }
            if (!KEYS.contains(key) || blocks.isEmpty()) {
                throw new FileException(
                        file,
                        number,
                        "found " + Words.quote(line)
                                + "; a primitive is the lines ID:, q_i:, q_f:, pos_f:, cost:, duration: and swath:, with ID: first");
            }
            if (blocks.size() > Limits.MAX_PRIMITIVES) {
                throw new FileException(
                        file,
                        number,
                        "there are more than the limit of " + Words.count(Limits.MAX_PRIMITIVES, "primitive")
                                + "; use a coarser set");
            }
            Field field =
                    new Field(number, line.substring(line.indexOf(':') + 1).strip());
            if (blocks.get(blocks.size() - 1).put(key, field) != null) {
                throw new FileException(
                        file, number, "this primitive has '" + key + ":' twice; add the missing 'ID:' line");
            }
        }
        if (blocks.isEmpty()) {
            throw new FileException(file, 1, "the file holds no primitive; check the path");
        }
        return blocks;
    }

    private Block block(Map<String, Field> fields) throws FileException {
        Field id = Objects.requireNonNull(fields.get("id"));
        Field end = required(fields, "pos_f", id);
        Field swath = required(fields, "swath", id);
        Cell offset = offset(end, end.text());
        List<Cell> swept = new ArrayList<>();
        for (String cell : swath.text().split(";")) {
            swept.add(offset(swath, cell.strip()));
        }
        for (Cell needed : List.of(Cell.ORIGIN, offset)) {
            if (!swept.contains(needed)) {
                throw new FileException(
                        file,
                        swath.line(),
                        "the swath of primitive " + id.text() + " leaves out its start or its end; add [" + needed.x()
                                + ", " + needed.y() + "]");
            }
        }
        return new Block(
                id.line(),
                index(id),
                index(required(fields, "q_i", id)),
                index(required(fields, "q_f", id)),
                offset,
                swept,
                cost(fields.getOrDefault("cost", new Field(id.line(), "1"))));
    }

    private Field required(Map<String, Field> fields, String key, Field id) throws FileException {
        Field field = fields.get(key);
        if (field == null) {
            throw new FileException(
                    file,
                    id.line(),
                    "primitive " + Words.quote(id.text()) + " has no '" + key
                            + ":' line; add it or, if the file is cut off, copy it again");
        }
        return field;
    }

    private int index(Field field) throws FileException {
        Matcher index = INDEX.matcher(field.text());
        if (!index.matches()) {
            throw misread(field, field.text(), "a whole number from 0");
        }
        return Integer.parseInt(index.group(1));
    }

    private Cell offset(Field field, String text) throws FileException {
        Matcher pair = OFFSET.matcher(text);
        Cell cell = pair.matches() ? new Cell(Integer.parseInt(pair.group(1)), Integer.parseInt(pair.group(2))) : null;
        if (cell == null || Math.max(Math.abs(cell.x()), Math.abs(cell.y())) > Limits.MAX_SIDE) {
            throw misread(field, text, "an offset such as [1, -1], of at most " + Words.count(Limits.MAX_SIDE, "cell"));
        }
        return cell;
    }

    private BigDecimal cost(Field field) throws FileException {
        if (!field.text().matches("\\d{1,9}(\\.\\d{0,20})?([eE]-\\d{1,2})?")) {
            throw misread(field, field.text(), "a cost from 0, with a decimal point");
        }
        return new BigDecimal(field.text());
    }

    private FileException misread(Field field, String text, String expected) {
        return new FileException(file, field.line(), "found " + Words.quote(text) + "; write " + expected);
    }

    private Robot robot(String name, List<Block> blocks) throws FileException {
        Map<Integer, Configuration> configurations = new TreeMap<>();
        for (Block block : blocks) {
            configurations.putIfAbsent(block.pre(), new Configuration("v" + block.pre(), false));
            configurations.putIfAbsent(block.post(), new Configuration("v" + block.post(), false));
            if (block.pre() == block.post() && block.offset().equals(Cell.ORIGIN)) {
                configurations.put(block.pre(), new Configuration("v" + block.pre(), true));
            }
            if (configurations.size() > Limits.MAX_CONFIGURATIONS) {
                throw new FileException(
                        file,
                        block.line(),
                        "there are more than the limit of " + Words.count(Limits.MAX_CONFIGURATIONS, "configuration")
                                + "; use a coarser set");
            }
        }
        Map<Integer, Primitive> primitives = new LinkedHashMap<>();
        for (Block block : blocks) {
            Primitive primitive = new Primitive(
                    "p" + block.id(),
                    Objects.requireNonNull(configurations.get(block.pre())),
                    block.offset(),
                    Objects.requireNonNull(configurations.get(block.post())),
                    block.swept(),
                    block.cost());
            if (primitives.put(block.id(), primitive) != null) {
                throw new FileException(
                        file, block.line(), "two primitives have the ID " + block.id() + "; change one");
            }
        }
        return new Robot(name, List.copyOf(configurations.values()), List.copyOf(primitives.values()));
    }
}
