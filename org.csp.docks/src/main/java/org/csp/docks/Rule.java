package org.csp.docks;

import java.util.Locale;

/** What a dock must keep to be built. Each prints as the manual names it. */
public enum Rule {
    /** A wall stands behind the charger's whole width, and the dock is square to it. */
    WALL,
    /** The charger and the way in are on free floor. */
    ROOM,
    /** Each robot can come to rest at the staging pose, in the heading nearest to the way that it enters. */
    ARRIVAL,
    /** The dock stands where the placement allows stations. */
    PLACE,
    /** No charger or docked robot stands in another dock's room, and chargers keep their spacing. */
    APART,
    /** With every dock occupied, no way is closed. */
    PASSAGE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
