package org.csp.formats.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The parameters that a file gives one ROS 2 node, or one of the node's plugins.
 *
 * @param name the node's, in full
 * @param blocks the names of the blocks that they are from, in the file's order
 * @param values by key, with dots between its parts
 */
public record RosNode(String name, List<String> blocks, Map<String, Tree> values) {
    /** Whether the file has a block for this very node, and not only for all of a namespace. */
    public boolean isNamed() {
        return blocks.stream().anyMatch(block -> !block.endsWith("*"));
    }

    public Optional<Tree> find(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** Empty if it is blank. */
    public Optional<String> text(String key) {
        return find(key).map(Tree::text).filter(text -> !text.isBlank());
    }

    /** The items of a list, such as that of some plugins. */
    public List<String> names(String key) {
        return find(key).map(Tree::items).orElse(List.of()).stream()
                .map(item -> String.valueOf(item.text()))
                .distinct()
                .toList();
    }

    /** The parameter, if it is true. */
    public Optional<Tree> ifOn(String key) {
        return find(key).filter(flag -> String.valueOf(flag.text()).matches("(?i)true|yes|on|y"));
    }

    /** The parameter, if it is false. A word that a launch file replaces is neither. */
    public Optional<Tree> ifOff(String key) {
        return find(key).filter(flag -> String.valueOf(flag.text()).matches("(?i)false|no|off|n"));
    }

    /** Those of a plugin, without its name in their keys. */
    public RosNode under(String plugin) {
        Map<String, Tree> own = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            if (key.startsWith(plugin + ".")) {
                own.put(key.substring(plugin.length() + 1), value);
            }
        });
        return new RosNode(name, blocks, own);
    }

    /** Whether the class in a plugin's {@code plugin} has a word in its name. */
    public boolean isA(String word) {
        return text("plugin").filter(type -> type.contains(word)).isPresent();
    }
}
