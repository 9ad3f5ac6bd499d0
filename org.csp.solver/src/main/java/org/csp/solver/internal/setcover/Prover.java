package org.csp.solver.internal.setcover;

import java.util.Optional;
import org.csp.solver.internal.matrix.Rows;

/** The port to an exact solver. It speaks of rows and sites, not formulas. One thread uses it at a time. */
public interface Prover extends AutoCloseable {
    /** For searches that are too short to repay loading one. */
    Prover NONE = new Prover() {
        @Override
        public boolean isAvailable() {
            return false;
        }

        @Override
        public Proof begin(Rows rows) {
            throw new IllegalStateException("there is no prover");
        }

        @Override
        public void close() {}
    };

    /** Whether it runs on this machine. If not, no proof may begin. */
    boolean isAvailable();

    /** Begins the search for the fewest columns that meet every row's demand. Each row has enough. */
    Proof begin(Rows rows);

    /** Frees the solver. Its proofs must not be used afterwards, but new ones may begin. */
    @Override
    void close();

    /** A proof in progress. The same calls always have the same outcome. */
    interface Proof {
        /** Goes on for about this much work, until it has the optimum, or until the bound reaches {@code enough}. */
        void advance(long budget, int enough);

        /** No cover is smaller than this. */
        int bound();

        /** A cover of {@link #bound()} columns, once one is found. */
        Optional<int[]> optimum();
    }
}
