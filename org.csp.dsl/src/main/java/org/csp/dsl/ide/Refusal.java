package org.csp.dsl.ide;

/** A request that an editor service turns down. The message is for users. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
        super(message);
    }
}
