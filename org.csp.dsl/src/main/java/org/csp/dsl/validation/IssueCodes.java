package org.csp.dsl.validation;

import org.csp.results.Caveat;

/** The codes of all diagnostics. They are part of the contract: one is never renamed or reused. */
public final class IssueCodes {
    public static final String SYNTAX = "syntax";
    public static final String UNKNOWN_NAME = "unknown-name";
    public static final String DUPLICATE_NAME = "duplicate-name";
    public static final String MISSING_CLAUSE = "missing-clause";
    public static final String REPEATED_CLAUSE = "repeated-clause";
    public static final String OUT_OF_RANGE = "out-of-range";
    public static final String TOO_LARGE = "too-large";

    public static final String BAD_IMPORT = "bad-import";
    public static final String IMPORT_CYCLE = "import-cycle";
    public static final String IMPORT_HAS_ERRORS = "import-has-errors";

    public static final String BAD_MAP = "bad-map";
    public static final String BAD_DRAWING = "bad-drawing";
    public static final String OFF_MAP = "off-map";
    public static final String DISCONNECTED = "disconnected";
    public static final String NEEDS_SCALE = "needs-scale";
    public static final String BAD_UNIT = "bad-unit";
    public static final String MISPLACED_CLAUSE = "misplaced-clause";
    public static final String NO_FREE_CELL = "no-free-cell";
    public static final String BAD_AREA = "bad-area";
    public static final String UNKNOWN_IS_FREE = "unknown-is-free";
    public static final String ODD_THRESHOLDS = "odd-thresholds";
    public static final String ROTATED_MAP = "rotated-map";
    public static final String CLOSED_PASSAGE = "closed-passage";
    public static final String INVERTED_MAP = Caveat.INVERTED_MAP;
    public static final String IDLE_KEEPOUT = "idle-keepout";

    public static final String START_NOT_SWEPT = "start-not-swept";
    public static final String END_NOT_SWEPT = "end-not-swept";
    public static final String SWEPT_GAP = "swept-gap";
    public static final String DUPLICATE_PRIMITIVE = "duplicate-primitive";
    public static final String IDLE_PRIMITIVE = "idle-primitive";
    public static final String BAD_PRIMITIVES = "bad-primitives";
    public static final String BAD_SYMMETRY = "bad-symmetry";
    public static final String CANNOT_ENTER = "cannot-enter";
    public static final String CANNOT_LEAVE = "cannot-leave";
    public static final String CANNOT_REST = "cannot-rest";
    public static final String BAD_BODY = "bad-body";
    public static final String CELL_MISMATCH = "cell-mismatch";

    public static final String CONFLICT = "conflict";
    public static final String NEEDS_BATTERY = "needs-battery";
    public static final String NEEDS_POWER = "needs-power";
    public static final String ODD_POWERS = "odd-powers";
    public static final String UNCOUNTED_ROBOT = "uncounted-robot";
    public static final String NO_SPARE_STATION = "no-spare-station";
    public static final String NEEDS_SPEED = "needs-speed";
    public static final String NEEDS_BODY = "needs-body";
    public static final String BAD_DOCK = "bad-dock";
    public static final String ONE_WAY_DOCK = "one-way-dock";
    public static final String NO_NAV2_FILE = "no-nav2-file";
    public static final String BAD_STATION = "bad-station";
    public static final String DUPLICATE_STATION = "duplicate-station";
    public static final String UNSUPPORTED = "unsupported";
    public static final String FREE_MOVE = "free-move";
    public static final String NO_EFFECT = "no-effect";

    private IssueCodes() {}
}
