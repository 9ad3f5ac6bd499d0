package org.csp.solver;

/** A problem that is well formed but cannot be taken on. The message is for users, and names the cause and the fix. */
public final class RefusedProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final Cause why;

    /** Why a problem is refused. A later version may add causes. */
    public enum Cause {
        /** The start rule leaves no state to serve. */
        NO_START_STATE,
        /** The constraints would be too large to encode, or a plan's energy has too many digits. */
        TOO_LARGE,
        /** The algorithm or the encoding does not cover this kind of question. */
        UNSUPPORTED
    }

    /** Made by the solver. */
    public RefusedProblemException(Cause why, String message) {
        super(message);
        this.why = why;
    }

    /** Why the problem is refused. */
    public Cause why() {
        return why;
    }

    static void unsupported(String objection) {
        throw new RefusedProblemException(Cause.UNSUPPORTED, objection);
    }
}
