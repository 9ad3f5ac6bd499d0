package org.csp.formats.nav2;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.formats.io.FileException;
import org.csp.formats.io.InputFiles;
import org.csp.formats.io.Sieve;
import org.csp.formats.io.Tree;
import org.csp.formats.io.YamlFiles;

/** A ROS 2 parameter file, whose nodes are found under any namespace. */
final class RosParameters implements Sieve {
    /** Each {@code ros__parameters}, by the keys that lead to it, joined as a node's full name. */
    private final Map<String, Tree> nodes = new LinkedHashMap<>();

    static RosParameters read(Path file) throws FileException {
        RosParameters parameters = new RosParameters();
        InputFiles.stream(file, (head, text) -> YamlFiles.documents(file, text, parameters, 1));
        if (parameters.nodes.isEmpty()) {
            throw new FileException(
                    file, 1, "no node here has 'ros__parameters'; name the ROS 2 parameter file that Nav2 starts with");
        }
        return parameters;
    }

    /** The full names of the nodes with a name. There are several in a file for several robots. */
    List<String> named(String node) {
        return nodes.keySet().stream().filter(full -> full.endsWith("/" + node)).toList();
    }

    /** A parameter of the first node with a name, or else of a wildcard. {@code key} has dots between its parts. */
    Optional<Tree> find(String node, String key) {
        return Stream.concat(
                        named(node).stream().limit(1), nodes.keySet().stream().filter(full -> full.endsWith("*")))
                .map(nodes::get)
                .flatMap(parameters -> below(parameters, key).stream())
                .findFirst()
                .map(value -> new Tree(value.file(), value.line(), key, value.text(), value.items(), value.fields()));
    }

    /** The names in a list of plugins. */
    List<String> plugins(String node, String key, String otherwise) {
        List<String> names = new ArrayList<>();
        find(node, key).ifPresent(list -> list.items().forEach(item -> names.add(String.valueOf(item.text()))));
        return names.isEmpty() ? List.of(otherwise) : names;
    }

    /** A file may nest the parts of a key, or join any of them with dots. */
    private static Optional<Tree> below(Tree group, String key) {
        return Optional.ofNullable(group.fields().get(key))
                .or(() -> group.fields().entrySet().stream()
                        .filter(field -> key.startsWith(field.getKey() + "."))
                        .flatMap(field -> below(
                                field.getValue(), key.substring(field.getKey().length() + 1))
                                .stream())
                        .findFirst());
    }

    @Override
    public boolean keeps(List<String> path, Tree value) {
        if (path.get(path.size() - 1).equals("ros__parameters")) {
            nodes.put(("/" + String.join("/", path.subList(0, path.size() - 1))).replace("//", "/"), value);
        }
        return true;
    }

    /** ROS lets a parameter be given twice. */
    @Override
    public void repeated(List<String> path, FileException fault) {}
}
