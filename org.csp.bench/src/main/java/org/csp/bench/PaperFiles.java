package org.csp.bench;

import java.util.Map;

/** The files of the paper's authors in the {@link PublicData}, by the names that the paper uses. */
final class PaperFiles {
    private static final Map<String, String> ROBOTS =
            Map.of("turtlebot", "simple8", "quadcopter", "quad", "dubins", "dubin");
    private static final Map<String, String> MAPS =
            Map.of("warehouse", "warehouse", "artificial_floor", "antlab", "maze", "antlab2");

    private PaperFiles() {}

    static String primitives(String robot) {
        return "paper/original/2d_template_" + ROBOTS.get(robot) + ".txt";
    }

    static String obstacles(String map, int side) {
        return "paper/original/obstacle.txt." + MAPS.get(map) + "." + side + "by" + side;
    }
}
