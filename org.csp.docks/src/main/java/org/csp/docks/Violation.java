package org.csp.docks;

/**
 * A rule that a dock breaks.
 *
 * @param rule which
 * @param words what was found, as a clause about the dock, such as "its way in is blocked by an obstacle at (1 m, 2 m)"
 */
public record Violation(Rule rule, String words) {}
