package org.csp.formats.stations;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.formats.io.FileException;
import org.csp.formats.io.RosNode;
import org.csp.formats.io.RosParameters;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;

/** The parameters of Nav2's docking server. A <i>type</i> is one of its {@code dock_plugins}. */
public final class DockingParameters {
    public static final String NODE = "docking_server";
    private static final List<String> OWN_KEYS = List.of("docks", "dock_database", "dock_plugins");
    private static final BigDecimal FURTHEST_STAGING = BigDecimal.valueOf(20);

    private final RosNode node;
    /** The parameters with a dot in their key, by what stands before the last one: a dock's name, or a type. */
    private final Map<String, Map<String, Tree>> groups = new LinkedHashMap<>();

    public DockingParameters(RosNode node) {
        this.node = node;
        node.values().forEach((key, value) -> {
            int dot = key.lastIndexOf('.');
            if (dot >= 0) {
                groups.computeIfAbsent(key.substring(0, dot), group -> new LinkedHashMap<>())
                        .put(key.substring(dot + 1), value);
            }
        });
    }

    /** The one docking server of a file, under any name or namespace. Several must have the same docks. */
    static DockingParameters in(RosParameters file, Tree root) throws FileException {
        List<String> blocks = file.blocks().stream()
                .filter(block -> block.name().endsWith("/" + NODE) || hasOwnKey(block))
                .map(RosNode::name)
                .toList();
        List<DockingParameters> servers = blocks.stream()
                .filter(block -> !isShared(block, blocks))
                .map(block -> file.node(serverOf(block)))
                .filter(DockingParameters::hasOwnKey)
                .map(DockingParameters::new)
                .toList();
        DockingParameters first = servers.isEmpty() ? new DockingParameters(file.node("/" + NODE)) : servers.get(0);
        for (DockingParameters server : servers) {
            if (server != first && !server.content().equals(first.content())) {
                throw root.fault("the docking servers " + first.title() + " and " + server.title()
                        + " have different docks; keep one of them in the file");
            }
        }
        return first;
    }

    public RosNode node() {
        return node;
    }

    /** The name of a block that, in a later file or copied into this one, overrides what the server has now. */
    public String block() {
        return node.blocks().stream()
                .filter(block -> !block.endsWith("*"))
                .reduce((earlier, later) -> later)
                .orElse(node.name())
                .replaceFirst("^/(?=\\w+$)", "");
    }

    public List<String> types() {
        return node.names("dock_plugins");
    }

    /** Those of the types that are not named non-charging. */
    public List<String> chargingTypes() {
        return types().stream()
                .filter(type ->
                        DockLabel.NONE.withType(type).withPlugin(plugin(type)).charges())
                .toList();
    }

    /** One of a type's parameters. As in Nav2, an empty type means the only one that there is. */
    public Optional<Tree> of(String type, String key) {
        return node.find(meant(type) + "." + key);
    }

    /** How far along a dock's yaw the robot waits, in metres. It is positive if the yaw points away from the wall. */
    public Optional<BigDecimal> stagingOffset(String type) throws FileException {
        Optional<Tree> offset = of(type, "staging_x_offset");
        return offset.isEmpty()
                ? Optional.empty()
                : Optional.of(offset.get().number(FURTHEST_STAGING.negate(), FURTHEST_STAGING));
    }

    /** A dock with its yaw toward the wall, whichever way its type has it. */
    public StationEntry facingItsWall(StationEntry dock) throws FileException {
        return stagingOffset(dock.label().type().orElse(""))
                                .orElse(BigDecimal.ZERO)
                                .signum()
                        > 0
                ? dock.turnedRound()
                : dock;
    }

    /** The parameter that says which way the robot enters. The server's {@code dock_backwards} overrides the type's. */
    public Optional<Tree> direction(String type) throws FileException {
        Optional<Tree> overriding = node.find("dock_backwards");
        if (overriding.isPresent()
                && node.ifOn("dock_backwards").isEmpty()
                && node.ifOff("dock_backwards").isEmpty()) {
            throw overriding.get().wrong("true or false");
        }
        Optional<Tree> direction = overriding.or(() -> of(type, "dock_direction"));
        if (overriding.isEmpty()
                && direction.isPresent()
                && !String.valueOf(direction.get().text()).matches("(?i)forward|backward")) {
            throw direction.get().wrong("forward or backward");
        }
        return direction;
    }

    public boolean entersBackward(String type) throws FileException {
        return node.ifOn("dock_backwards").isPresent()
                || direction(type)
                        .filter(word -> "backward".equalsIgnoreCase(word.text()))
                        .isPresent();
    }

    /** The parameter that makes the robot reach the staging pose facing the dock, and turn round there. */
    public Optional<Tree> rotation(String type) {
        return node.ifOn(meant(type) + ".rotate_to_dock").or(() -> node.ifOn("rotate_to_dock"));
    }

    /** The docks that the server loads now. */
    public List<StationEntry> loadedDocks() throws FileException {
        return database().isEmpty() && node.names("docks").isEmpty()
                ? List.of()
                : Nav2Docks.of(this).stations("", List.of(), note -> {});
    }

    /** Whether a key on this path can change the docks. */
    boolean dependsOn(List<String> path) {
        String block = RosParameters.blockAt(path);
        int key = path.indexOf(RosParameters.KEY) + 1;
        if (key == 0 || key == path.size()) {
            return node.blocks().stream().anyMatch(own -> (own + "/").startsWith(block + "/"));
        }
        String group = path.get(key).replaceFirst("\\.[^.]*$", "");
        return node.blocks().contains(block)
                && (OWN_KEYS.contains(group)
                        || group(group).filter(DockingParameters::isDock).isPresent());
    }

    Optional<Tree> database() {
        return node.find("dock_database").filter(path -> !"".equals(path.text()));
    }

    /** Those that {@code docks} lists, by name. */
    Map<String, Tree> docks() throws FileException {
        Tree names = node.find("docks").orElseThrow();
        if (names.text() != null) {
            throw names.wrong("a list of the docks' names");
        }
        Map<String, Tree> docks = new LinkedHashMap<>();
        for (Tree name : names.items()) {
            Optional<Tree> dock = group(name.string());
            if (dock.isEmpty()) {
                throw name.fault("'docks' lists " + Words.quote(name.string())
                        + ", but no parameter has that name; add one with a type and a pose");
            }
            docks.put(name.string(), dock.get());
        }
        return docks;
    }

    /** Every group of parameters that looks like a dock, listed or not. */
    Map<String, Tree> posed() {
        Map<String, Tree> posed = new LinkedHashMap<>();
        groups.keySet()
                .forEach(
                        name -> group(name).filter(DockingParameters::isDock).ifPresent(dock -> posed.put(name, dock)));
        return posed;
    }

    /** A type's class. */
    Optional<String> plugin(String type) {
        return of(type, "plugin").map(Tree::text);
    }

    private String meant(String type) {
        return type.isEmpty() && types().size() == 1 ? types().get(0) : type;
    }

    private Optional<Tree> group(String name) {
        return Optional.ofNullable(groups.get(name)).map(fields -> {
            Tree first = fields.values().iterator().next();
            return new Tree(first.file(), first.line(), Words.quote(name), null, List.of(), fields);
        });
    }

    /** What decides the docks, without its places in the file. */
    private List<String> content() {
        List<String> content = new ArrayList<>();
        for (String key : List.of("docks", "dock_database")) {
            node.find(key).ifPresent(value -> content.add(flat(value)));
        }
        posed().forEach((name, dock) -> {
            dock.fields().forEach((key, value) -> content.add(name + "." + key + flat(value)));
            dock.find("type").map(Tree::text).flatMap(this::plugin).ifPresent(content::add);
        });
        return content;
    }

    private String title() {
        return Words.quote(node.name().substring(1));
    }

    private static boolean isDock(Tree group) {
        return group.find("pose").isPresent();
    }

    private static boolean hasOwnKey(RosNode node) {
        return OWN_KEYS.stream().anyMatch(node.values()::containsKey);
    }

    /** Whether a block is there to give other blocks' servers what they have in common. */
    private static boolean isShared(String block, List<String> blocks) {
        return block.contains("*")
                && blocks.stream()
                        .map(DockingParameters::serverOf)
                        .anyMatch(server -> !server.equals(serverOf(block)) && RosParameters.matches(block, server));
    }

    private static String serverOf(String block) {
        return RosParameters.instance(block.replaceFirst("(?<=/)\\*\\*?$", NODE));
    }

    private static String flat(Tree value) {
        return value.text() + value.items().stream().map(Tree::text).toList();
    }
}
