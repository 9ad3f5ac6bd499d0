package org.csp.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A robot's dynamics. Each stationary configuration has a rest primitive, whether listed or not.
 *
 * @param name for reports
 * @param configurations at least one
 * @param primitives over those configurations
 * @param radius of its body, in cells; it may be in a cell when that disc, centred there, overlaps no blocked cell
 *     and no closed border
 */
public record Robot(String name, List<Configuration> configurations, List<Primitive> primitives, double radius) {
    /** Checks that names are unique and that the primitives use this robot's configurations. */
    public Robot {
        configurations = List.copyOf(configurations);
        primitives = List.copyOf(primitives);
        Limits.require(
                radius >= 0 && radius <= Limits.MAX_SIDE,
                "robot '" + name + "' needs a radius from 0 to " + Limits.MAX_SIDE + " cells");
        Limits.require(
                !configurations.isEmpty() && configurations.size() <= Limits.MAX_CONFIGURATIONS,
                "robot '" + name + "' needs from 1 to " + Limits.MAX_CONFIGURATIONS + " configurations");
        Limits.require(
                primitives.size() <= Limits.MAX_PRIMITIVES,
                "robot '" + name + "' has more than " + Limits.MAX_PRIMITIVES + " primitives");
        requireUnique(configurations.stream().map(Configuration::name).toList(), "configurations");
        requireUnique(primitives.stream().map(Primitive::name).toList(), "primitives");
        Set<Configuration> known = Set.copyOf(configurations);
        for (Primitive primitive : primitives) {
            Limits.require(
                    known.contains(primitive.pre()) && known.contains(primitive.post()),
                    "primitive '" + primitive.name() + "' uses a configuration that robot '" + name + "' lacks");
        }
    }

    /** A robot that is a point. */
    public Robot(String name, List<Configuration> configurations, List<Primitive> primitives) {
        this(name, configurations, primitives, 0);
    }

    private static void requireUnique(List<String> names, String kind) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            Limits.require(seen.add(name), "two " + kind + " are named '" + name + "'");
        }
    }
}
