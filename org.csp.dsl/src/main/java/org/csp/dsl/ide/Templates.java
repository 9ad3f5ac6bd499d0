package org.csp.dsl.ide;

import java.util.List;
import java.util.Map;

/** Whole declarations to fill in. Each is valid as it stands, once the names that it uses exist. */
final class Templates {
    record Template(String description, String text) {}

    private static final Map<String, List<Template>> BY_RULE = Map.of(
            "WorkspaceDecl",
            List.of(new Template("with a size and obstacles", """
                            workspace ${Site} {
                                size ${16} by ${12}
                                cell ${1} m
                                obstacle (${4}, ${3}) to (${6}, ${8})
                            }"""), new Template("with a drawing", """
                            workspace ${Site} {
                                drawing \"""
                                    ........
                                    ..##....
                                    ........
                                \"""
                            }""")),
            "ZoneDecl",
            List.of(new Template("a named rectangle", "zone ${Aisle} (${0}, ${1}) to (${2}, ${3})")),
            "RobotDecl",
            List.of(
                    new Template("like another, with a battery", """
                    robot ${Van} {
                        like ${GridRobot}
                        battery ${120}
                        use ${2} per m
                    }"""),
                    new Template("like another, with a speed", """
                    robot ${Tug} {
                        like ${DifferentialDrive}
                        speed ${1} m per s
                        turn ${90} degrees per s
                    }"""),
                    new Template("from a data sheet, to be counted", """
                    robot ${Carrier} {
                        like ${GridRobot}
                        speed ${1.2} m per s
                        battery ${1200} Wh
                        draw ${150} W
                        charge ${600} W
                    }"""),
                    new Template("that starts, cruises and brakes", """
                    robot ${Rover} {
                        stationary ${parked}
                        moving east, north, west, south
                        rotate (east, north, west, south)

                        primitive depart { pre ${parked}  post (1, 0) east  intermediate (0, 0), (1, 0) }
                        primitive cruise { pre east  post (2, 0) east  intermediate (0, 0), (1, 0), (2, 0) }
                        primitive brake { pre east  post (1, 0) ${parked}  intermediate (0, 0), (1, 0) }
                    }""")),
            "DockDecl",
            List.of(new Template("a charger against a wall", """
                    dock ${Charger} {
                        width ${0.6} m
                        depth ${0.3} m
                        approach ${0.7} m
                    }""")),
            "PrimitiveDecl",
            List.of(new Template("one step of motion", """
                    primitive ${move} {
                        pre ${before}
                        post (${1}, ${0}) ${after}
                        intermediate (0, 0), (${1}, ${0})
                    }""")),
            "PlacementDecl",
            List.of(
                    new Template("fewest stations", """
                            placement ${Fewest} {
                                workspace ${Site}
                                robot ${Turtlebot}
                                minimize stations within ${6} steps
                            }"""),
                    new Template("fewest steps", """
                            placement ${Nearest} {
                                workspace ${Site}
                                robot ${Turtlebot}
                                minimize steps with ${3} stations
                            }"""),
                    new Template("least energy", """
                            placement ${Cheapest} {
                                workspace ${Site}
                                robot ${GridRobot}
                                minimize energy with ${3} stations
                            }"""),
                    new Template("least distance", """
                            placement ${Closest} {
                                workspace ${Site}
                                robot ${GridRobot}
                                minimize distance with ${3} stations
                            }"""),
                    new Template("chargers for a counted fleet", """
                            placement ${Shift} {
                                workspace ${Site}
                                robot ${Carrier} count ${12}
                                minimize stations within ${40} m
                                utilization ${80} percent
                            }"""),
                    new Template("most coverage on a budget", """
                            placement ${Budget} {
                                workspace ${Site}
                                robot ${Turtlebot}
                                maximize coverage with ${3} stations within ${6} steps
                            }""")));

    private Templates() {}

    static List<Template> of(String grammarRule) {
        return BY_RULE.getOrDefault(grammarRule, List.of());
    }
}
