package org.csp.cli;

/** Ends a command with exit code 2. The message names the cause and the fix. */
final class BadInput extends Exception {
    private static final long serialVersionUID = 1L;

    BadInput(String message) {
        super(message);
    }
}
