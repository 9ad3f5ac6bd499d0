package org.csp.dsl.ide;

/**
 * A quick fix.
 *
 * @param title what it does
 * @param edit the change, in the file that has the problem
 */
public record Fix(String title, Edit edit) {}
