package org.csp.bench;

import java.util.List;

/**
 * One process's run on one case.
 *
 * @param status as in the result file, or "failed"
 * @param seconds wall time, from start to exit
 * @param peakMebibytes the most resident memory, where the system tells
 * @param timeline each change of the best answer or the bound, ending with the final ones
 */
record Measurement(String status, double seconds, long peakMebibytes, List<Standing> timeline) {
    /** Stands for no answer. */
    static final int NONE = Integer.MAX_VALUE;

    /** The best answer and the bound at a moment. */
    record Standing(double seconds, int best, int bound) {}

    int best() {
        return timeline.isEmpty() ? NONE : timeline.get(timeline.size() - 1).best();
    }

    int bound() {
        return timeline.isEmpty() ? 0 : timeline.get(timeline.size() - 1).bound();
    }

    boolean proven() {
        return status.equals("optimal");
    }

    /** When an answer this good was first in hand; infinite if never. */
    double secondsTo(int value) {
        return timeline.stream()
                .filter(standing -> standing.best() <= value && standing.best() != NONE)
                .mapToDouble(Standing::seconds)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
