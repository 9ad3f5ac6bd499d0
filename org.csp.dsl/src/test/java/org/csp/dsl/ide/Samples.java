package org.csp.dsl.ide;

/** Texts that several tests of the editor services share. */
final class Samples {
    /** The clauses for energy, fleets, zones and terms, formatted. */
    static final String EVERY_CLAUSE = """
            workspace Hall { size 9 by 9  cell 1 m  zone Slow (2, 2) to (6, 4), (8, 8) }
            robot Van {
                like GridRobot
                battery 120
                use 0.5 per m
                restrict straight.r180, diagonal.r90 outside Slow
            }
            robot Tug { like DifferentialDrive  speed 1.2 m per s  turn 90 degrees per s }
            placement Near { workspace Hall  robot Tug  minimize distance with 1 station }
            placement Soon { workspace Hall  robot Tug  minimize time with 2 stations }
            placement Mixed { workspace Hall  robot Tug within 2 min, Van  minimize stations within 25 m }
            robot Mule { like GridRobot  speed 1 m per s  battery 1.2 kWh  draw 150 W  charge 0.6 kW }
            placement Shift {
                workspace Hall
                robot Mule count 12
                minimize stations within 0.5 Wh
                utilization 75 percent
                busy Slow 3 times
            }
            placement All {
                workspace Hall
                robot Turtlebot within 4 energy, Van
                maximize coverage with 3 stations within 20%
                existing (3, 6), (7 m, 7 m)
                forbid (0, 0) to (4, 1), Slow
                candidate (0, 7) to (8, 8)
                exempt Slow
                redundancy 2
                shorten trips
            }
            """;

    private Samples() {}
}
