package org.csp.solver;

import java.time.Duration;
import java.util.OptionalInt;

/**
 * Where a run stands, in the minimised quantity.
 *
 * @param best the best checked solution's value, once there is one
 * @param bound a proven lower bound
 * @param elapsed the time since the run began
 */
public record Progress(OptionalInt best, int bound, Duration elapsed) {}
