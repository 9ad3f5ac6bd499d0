package org.csp.formats.maps;

import java.util.List;

/** What a cell of a site is. All but the first are blocked. */
public enum Ground {
    FREE(0),
    OBSTACLE(1),
    /** Not mapped, or partly off the map. */
    UNKNOWN(2),
    /** Free on the map, but forbidden by a mask. */
    KEEPOUT(3),
    /** Free on the map, but outside the chosen area. */
    CUT_OFF(4);

    private static final List<Ground> BY_CODE = List.of(values());

    private final byte code;

    Ground(int code) {
        this.code = (byte) code;
    }

    static Ground of(byte code) {
        return BY_CODE.get(code);
    }

    byte code() {
        return code;
    }
}
