package org.csp.formats.nav2;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csp.formats.io.FileException;
import org.csp.formats.io.RosNode;
import org.csp.formats.io.RosParameters;
import org.csp.formats.io.Words;
import org.csp.formats.stations.DockingParameters;

/** The nodes of one robot in a Nav2 parameter file. Of several robots, that is the first with a costmap. */
public final class Nav2Robot {
    /** Without a file, nothing is stated. */
    public static final Nav2Robot UNKNOWN = new Nav2Robot(new RosParameters());

    static final String GLOBAL_COSTMAP = "global_costmap";
    static final String LOCAL_COSTMAP = "local_costmap";
    static final String PLANNER = "planner_server";
    static final String CONTROLLER = "controller_server";
    static final String SMOOTHER = "velocity_smoother";
    static final String MONITOR = "collision_monitor";
    static final String ROUTES = "route_server";
    private static final List<String> SERVERS =
            List.of(PLANNER, CONTROLLER, SMOOTHER, MONITOR, ROUTES, DockingParameters.NODE);

    /** What follows the namespace in the name of a block for one of these nodes. */
    private static final Pattern NODE = Pattern.compile(
            "(?:/(global|local)_costmap(?:/\\1_costmap|/\\*\\*?)?|/(?:" + String.join("|", SERVERS) + "))$");

    private final RosParameters parameters;
    private final String namespace;

    private Nav2Robot(RosParameters parameters) {
        this.parameters = parameters;
        namespace = parameters.blocks().stream()
                .filter(block -> namespaceOf(block).isPresent())
                .min(Comparator.comparing((RosNode block) -> isShared(block))
                        .thenComparing(block -> !block.name().contains("/" + GLOBAL_COSTMAP)))
                .flatMap(Nav2Robot::namespaceOf)
                .map(RosParameters::instance)
                .orElse("");
    }

    public static Nav2Robot read(Path file) throws FileException {
        return new Nav2Robot(RosParameters.read(file));
    }

    public Costmaps costmaps() {
        return new Costmaps(costmap(GLOBAL_COSTMAP), costmap(LOCAL_COSTMAP));
    }

    public Masks masks() {
        return new Masks(List.of(costmap(GLOBAL_COSTMAP), costmap(LOCAL_COSTMAP)), otherNodes());
    }

    public Planners planners() {
        return new Planners(this);
    }

    public Controller controller() {
        return new Controller(this);
    }

    public DockingParameters docking() {
        return new DockingParameters(node(DockingParameters.NODE));
    }

    /** Tells of the blocks for Nav2's nodes that ROS would not give to this robot. */
    public void warnOfOtherBlocks(Warnings warnings) {
        Set<String> used = new HashSet<>();
        SERVERS.forEach(server -> used.addAll(node(server).blocks()));
        for (String name : List.of(GLOBAL_COSTMAP, LOCAL_COSTMAP)) {
            RosNode costmap = costmap(name);
            used.addAll(costmap.blocks());
            if (!costmap.name().endsWith(name + "/" + name)) {
                warnings.add(
                        "ROS gives the block " + Words.quote(costmap.name()) + " to no node, as the costmap's name is '"
                                + name + "/" + name + "'; it is read here, but correct it for the robot");
            }
        }
        List<String> others = parameters.blocks().stream()
                .filter(block -> namespaceOf(block).isPresent() && !used.contains(block.name()))
                .map(block -> Words.quote(block.name()))
                .toList();
        if (!others.isEmpty()) {
            warnings.add("this robot is that of the namespace " + Words.quote(namespace.isEmpty() ? "/" : namespace)
                    + ", which does not get " + Words.some(others)
                    + "; for another robot, name a file with its nodes alone");
        }
    }

    RosNode node(String name) {
        return parameters.node(namespace + "/" + name);
    }

    /** A costmap's node lies in a namespace of its own name. Where a file has left that out, it is clear what was meant. */
    RosNode costmap(String name) {
        RosNode proper = node(name + "/" + name);
        RosNode shortened = node(name);
        return !proper.isNamed() && shortened.isNamed() ? shortened : proper;
    }

    /** Such as the servers of masks, which have any name. This robot's come before those that all robots may share. */
    private List<RosNode> otherNodes() {
        List<String> names = parameters.blocks().stream()
                .filter(block -> block.isNamed() && namespaceOf(block).isEmpty())
                .map(block -> block.name().substring(block.name().lastIndexOf('/')))
                .distinct()
                .toList();
        return Stream.concat(names.stream().map(name -> namespace + name), names.stream())
                .distinct()
                .map(parameters::node)
                .filter(RosNode::isNamed)
                .toList();
    }

    /** Empty unless the block is for one of the nodes here, or gives a whole namespace a body. */
    private static Optional<String> namespaceOf(RosNode block) {
        Matcher node = NODE.matcher(block.name());
        if (node.find()) {
            return Optional.of(block.name().substring(0, node.start()));
        }
        return Optional.of(block.name())
                .filter(name -> name.endsWith("/**")
                        && Stream.of("robot_radius", "footprint", "dock_plugins")
                                .anyMatch(block.values()::containsKey));
    }

    private static boolean isShared(RosNode block) {
        return namespaceOf(block)
                .orElseThrow()
                .replaceFirst("(?<=\\w)/\\*\\*$", "")
                .contains("*");
    }
}
