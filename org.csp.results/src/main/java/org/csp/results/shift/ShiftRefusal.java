package org.csp.results.shift;

/** Why a shift cannot be simulated, with the fix, in words for the user. */
public final class ShiftRefusal extends Exception {
    private static final long serialVersionUID = 1L;

    ShiftRefusal(String message) {
        super(message);
    }
}
