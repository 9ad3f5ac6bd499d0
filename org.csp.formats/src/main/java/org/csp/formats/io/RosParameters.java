package org.csp.formats.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A ROS 2 parameter file, resolved as rcl's {@code parse.c} and rclcpp's {@code parameter_map.cpp} do it. A <i>block</i> is a
 * {@code ros__parameters} under a name. Blocks of one name merge. A node takes every block that matches it, in the file's
 * order, and a later value wins, however narrow the earlier block's name is.
 */
public final class RosParameters implements Sieve {
    public static final String KEY = "ros__parameters";
    private static final int MOST_VISITS = 20_000_000;

    private final Map<String, Map<String, Tree>> blocks = new LinkedHashMap<>();
    private int visits;

    public static RosParameters read(Path file) throws FileException {
        RosParameters parameters = new RosParameters();
        InputFiles.stream(file, (head, text) -> YamlFiles.documents(file, text, parameters, 1));
        if (parameters.blocks.isEmpty()) {
            throw new FileException(
                    file, 1, "no node here has 'ros__parameters'; name the ROS 2 parameter file that Nav2 starts with");
        }
        return parameters;
    }

    /** In the file's order, each with its own parameters alone. */
    public List<RosNode> blocks() {
        return blocks.entrySet().stream()
                .map(block -> new RosNode(block.getKey(), List.of(block.getKey()), block.getValue()))
                .toList();
    }

    /** The parameters that a node with a full name gets. */
    public RosNode node(String name) {
        List<String> matching = new ArrayList<>();
        Map<String, Tree> values = new LinkedHashMap<>();
        blocks.forEach((block, own) -> {
            if (matches(block, name)) {
                matching.add(block);
                values.putAll(own);
            }
        });
        return new RosNode(name, matching, values);
    }

    /** In a block's name, {@code *} stands for one part of the node's, and {@code **} for any number. */
    public static boolean matches(String block, String node) {
        List<String> parts = parts(node);
        BitSet matched = new BitSet();
        matched.set(0);
        for (String wanted : parts(block)) {
            BitSet next = new BitSet();
            for (int count = matched.nextSetBit(0); count >= 0; count = matched.nextSetBit(count + 1)) {
                if (wanted.equals("**")) {
                    next.set(count, parts.size() + 1);
                    break;
                }
                next.set(count + 1, count < parts.size() && (wanted.equals("*") || wanted.equals(parts.get(count))));
            }
            matched = next;
        }
        return matched.get(parts.size());
    }

    /** The shortest name that a block's name matches. */
    public static String instance(String block) {
        return parts(block).stream()
                .filter(part -> !part.equals("**"))
                .map(part -> part.equals("*") ? "/any" : "/" + part)
                .collect(Collectors.joining());
    }

    /** The name of the block that some keys lead to or into. */
    public static String blockAt(List<String> path) {
        List<String> keys = path.contains(KEY) ? path.subList(0, path.indexOf(KEY)) : path;
        return "/" + String.join("/", parts(String.join("/", keys)));
    }

    private static List<String> parts(String name) {
        return Stream.of(name.split("/")).filter(part -> !part.isEmpty()).toList();
    }

    @Override
    public boolean keeps(List<String> path, Tree value) throws FileException {
        if (!path.contains(ITEM)) {
            collect(new ArrayList<>(path), value);
        }
        return true;
    }

    /** ROS lets a parameter be given twice. */
    @Override
    public void repeated(List<String> path, FileException fault) {}

    /** It goes down into a value, since what an alias brings in has not passed the sieve. */
    private void collect(List<String> path, Tree value) throws FileException {
        if (++visits > MOST_VISITS) {
            throw value.fault(
                    "the file has too many parameters, or aliases of aliases; check that it is the right one");
        }
        if (path.size() > Tree.DEEPEST) {
            throw Tree.tooDeep(value.file(), value.line());
        }
        int keyStart = path.indexOf(KEY) + 1;
        if (keyStart > 0 && value.fields().isEmpty()) {
            Map<String, Tree> block = blocks.computeIfAbsent(blockAt(path), name -> new LinkedHashMap<>());
            String key = String.join(".", path.subList(keyStart, path.size()));
            if (!key.isEmpty()) {
                block.put(key, new Tree(value.file(), value.line(), key, value.text(), value.items(), Map.of()));
            }
        }
        for (Map.Entry<String, Tree> field : value.fields().entrySet()) {
            path.add(field.getKey());
            collect(path, field.getValue());
            path.remove(path.size() - 1);
        }
    }
}
