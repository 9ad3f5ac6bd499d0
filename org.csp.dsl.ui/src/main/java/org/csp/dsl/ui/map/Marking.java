package org.csp.dsl.ui.map;

import org.csp.solver.Terms;
import org.csp.solver.Zone;

/** What a placement says of some cells. Each has its own hatching as well as its own colour. */
enum Marking {
    EXEMPT("Exempt", 0x6B7582, 0xAAB2BD),
    CANDIDATE("Candidate sites", 0x14703C, 0x7CE0A3),
    FORBIDDEN("No station allowed", 0xA3262A, 0xFF8A8A);

    /** The side of a hatching's tile, in pixels. */
    private static final int TILE = 8;

    final String label;
    final int onLight;
    final int onDark;

    Marking(String label, int onLight, int onDark) {
        this.label = label;
        this.onLight = onLight;
        this.onDark = onDark;
    }

    Zone in(Terms terms) {
        return switch (this) {
            case EXEMPT -> terms.exempt();
            case CANDIDATE -> terms.candidates().orElse(Zone.EMPTY);
            case FORBIDDEN -> terms.forbidden();
        };
    }

    /** Whether the hatching covers a pixel. */
    boolean hatches(int x, int y) {
        int across = Math.floorMod(x, TILE) - TILE / 2;
        int down = Math.floorMod(y, TILE) - TILE / 2;
        return switch (this) {
            case EXEMPT -> down == 0;
            case CANDIDATE -> Math.abs(across) + Math.abs(down) <= 1;
            case FORBIDDEN -> Math.floorMod(x + y, TILE) == 0;
        };
    }
}
