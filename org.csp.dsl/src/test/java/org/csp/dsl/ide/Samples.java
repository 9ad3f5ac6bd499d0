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
