package org.csp.formats.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Reads YAML from the parser's events, so that a file can neither build objects nor blow up through aliases. */
public final class YamlFiles {
    private static final int MOST_CHARACTERS = 1 << 20;

    private final Path file;
    private final Iterator<Event> events;
    private final Map<String, Tree> anchors = new HashMap<>();

    private YamlFiles(Path file, String text) {
        this.file = file;
        this.events =
                new Parse(LoadSettings.builder().build()).parseString(text).iterator();
    }

    /** The file's first document. */
    public static Tree read(Path file) throws FileException {
        String text = InputFiles.text(file);
        if (text.length() > MOST_CHARACTERS) {
            throw new FileException(file, "the file is larger than the limit of 1 MiB for YAML; check the path");
        }
        try {
            // OpenCV's first line, and a tab after a colon, pass ROS's parser but not this one.
            return new YamlFiles(
                            file,
                            text.replaceFirst("^%YAML:1\\.0", "").replaceAll("(?<=[:,])\t+|\t+(?=#|\r|\n|$)", " "))
                    .document();
        } catch (MarkedYamlEngineException fault) {
            throw new FileException(
                    file,
                    line(fault.getProblemMark()),
                    "this is not valid YAML (" + Words.printable(fault.getProblem()) + "); correct it");
        } catch (YamlEngineException fault) {
            throw new FileException(
                    file,
                    "this is not valid YAML (" + Words.printable(String.valueOf(fault.getMessage())) + "); correct it");
        }
    }

    private Tree document() throws FileException {
        while (events.hasNext()) {
            if (events.next() instanceof NodeEvent first) {
                return value(first, "the file", 0);
            }
        }
        throw new FileException(file, 1, "the file is empty; save or copy it again");
    }

    private Tree value(Event event, String name, int depth) throws FileException {
        int line = line(event.getStartMark());
        if (depth > Tree.DEEPEST) {
            throw Tree.tooDeep(file, line);
        }
        if (event instanceof AliasEvent alias) {
            Tree shared = anchors.get(alias.getAlias().getValue());
            if (shared == null) {
                throw new FileException(
                        file, line, name + " refers to an anchor that is not defined before it; write the value out");
            }
            return new Tree(file, line, name, shared.text(), shared.items(), shared.fields());
        }
        Tree tree = event instanceof ScalarEvent scalar
                ? Tree.scalar(file, line, name, scalar.getValue())
                : collection(event instanceof MappingStartEvent, line, name, depth);
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), tree));
        return tree;
    }

    private Tree collection(boolean mapping, int line, String name, int depth) throws FileException {
        List<Tree> items = new ArrayList<>();
        Map<String, Tree> fields = new LinkedHashMap<>();
        for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
            if (mapping) {
                Tree key = value(next, "a key", depth + 1);
                String quoted = Words.quote(key.string());
                if (fields.put(key.string(), value(events.next(), quoted, depth + 1)) != null) {
                    throw key.fault(quoted + " is given twice; remove one");
                }
            } else {
                items.add(value(next, Tree.itemName(items.size(), name), depth + 1));
            }
        }
        return new Tree(file, line, name, null, items, fields);
    }

    private static int line(Optional<Mark> mark) {
        return mark.map(Mark::getLine).orElse(0) + 1;
    }
}
