package org.csp.formats.nav2;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csp.formats.io.RosNode;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;

/** The layers and filters of a robot's costmaps, and the maps by which they keep it out of places. */
public final class Masks {
    /** These show what the sensors see or pass it on, so they add nothing to a scan. */
    private static final Pattern OF_SENSORS = Pattern.compile(
            "ObstacleLayer|VoxelLayer|RangeSensorLayer|DenoiseLayer|InflationLayer|PluginContainerLayer");

    private static final String FIX = "add 'keepout' and the path of its YAML file to the workspace";

    /** Ends a warning that a mask could not be had. */
    public static final String IF_MISSING = ", so docks may land in its zones; " + FIX;

    private final List<RosNode> costmaps;
    private final List<RosNode> servers;

    Masks(List<RosNode> costmaps, List<RosNode> servers) {
        this.costmaps = costmaps;
        this.servers = servers;
    }

    /** The parameters that name the masks' YAML files, as written. Every other layer or filter that matters gets a warning. */
    public List<Tree> keepouts(Warnings warnings) {
        Map<String, Tree> files = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (RosNode costmap : costmaps) {
            layers(costmap).forEach((name, layer) -> {
                Optional<Tree> place = layer.find("plugin");
                if (place.isPresent()
                        && seen.add(name
                                + layer.text("plugin")
                                + layer.text("filter_info_topic")
                                + layer.text("map_topic"))) {
                    mask(Words.quote(name), layer, text -> warnings.add(place.get(), text))
                            .ifPresent(file -> files.putIfAbsent(String.valueOf(file.text()), file));
                }
            });
        }
        return List.copyOf(files.values());
    }

    /** Those that are listed and not switched off, by name. A container's own are among them. */
    static Map<String, RosNode> layers(RosNode owner) {
        Map<String, RosNode> layers = new LinkedHashMap<>();
        List<String> listed = owner.find("plugins").isPresent() || owner.isA("Container")
                ? owner.names("plugins")
                : List.of("static_layer", "obstacle_layer", "inflation_layer");
        for (String name :
                Stream.concat(listed.stream(), owner.names("filters").stream()).toList()) {
            RosNode layer = owner.under(name);
            if (layer.ifOff("enabled").isEmpty() && !layer.values().isEmpty()) {
                layers.put(name, layer);
                if (layer.isA("Container")) {
                    layers(layer).forEach((inner, nested) -> layers.put(name + "." + inner, nested));
                }
            }
        }
        return layers;
    }

    private Optional<Tree> mask(String name, RosNode layer, Warnings warnings) {
        Optional<Tree> file = Optional.empty();
        Optional<String> otherMap = layer.text("map_topic").filter(topic -> !sameTopic(topic, "map"));
        if (layer.isA("KeepoutFilter")) {
            file = maskTopic(layer).flatMap(this::mapOn);
            if (file.isEmpty()) {
                warnings.add("no server here names the mask of the keepout filter " + name + IF_MISSING);
            }
        } else if (layer.isA("StaticLayer")) {
            file = otherMap.flatMap(this::mapOn);
            if (otherMap.isPresent() && file.isEmpty()) {
                warnings.add("the layer " + name + " takes a map from the topic " + Words.quote(otherMap.get())
                        + ", which no server here names; if that is a second map, " + FIX);
            }
        } else if (layer.isA("SpeedFilter")) {
            warnings.add("the speed filter " + name + " is not modelled, so trips through its zones take longer");
        } else if (layer.text("plugin")
                .filter(type -> !OF_SENSORS.matcher(type).find())
                .isPresent()) {
            warnings.add(name + " is a " + Words.quote(layer.text("plugin").orElseThrow())
                    + ", which is not modelled; if it closes places, mark them with 'keepout' or 'obstacle'");
        }
        return file;
    }

    /** A filter listens to an info server, which tells it the topic of its mask. */
    private Optional<String> maskTopic(RosNode filter) {
        String wanted = filter.text("filter_info_topic").orElse("costmap_filter_info");
        return servers.stream()
                .filter(server -> Stream.of("filter_info_topic", "mask_topic", "multiplier")
                                .anyMatch(server.values()::containsKey)
                        || server.name().endsWith("filter_info_server"))
                .filter(server ->
                        sameTopic(wanted, server.text("filter_info_topic").orElse("costmap_filter_info")))
                .map(server -> server.text("mask_topic").orElse("filter_mask"))
                .findFirst();
    }

    private Optional<Tree> mapOn(String topic) {
        return servers.stream()
                .filter(server -> sameTopic(topic, server.text("topic_name").orElse("map")))
                .filter(server -> server.text("yaml_filename").isPresent())
                .flatMap(server -> server.find("yaml_filename").stream())
                .findFirst();
    }

    /** Either may be written with its namespace. */
    private static boolean sameTopic(String first, String second) {
        String one = "/" + first.replaceFirst("^/", "");
        String other = "/" + second.replaceFirst("^/", "");
        return one.endsWith(other) || other.endsWith(one);
    }
}
