package org.csp.solver;

import org.csp.solver.internal.lattice.Lattice;
import org.csp.solver.internal.verify.PackedPolicy;
import org.csp.solver.internal.verify.Verifier;

/** Hands stations and all their plans to another process. The bytes are for this version only, and are no file format. */
public final class PackedPlans {
    private PackedPlans() {}

    /** The plans must be a solution or an assessment that the solver gave for this problem. */
    public static byte[] pack(Problem problem, Plans plans) {
        return PackedPolicy.pack(problem, plans);
    }

    /**
     * The same {@link Solution} or {@link Assessment} again. No plan is searched for, but each passes the verifier.
     *
     * @throws IllegalArgumentException if the bytes are damaged, or their plans do not hold for this problem
     */
    public static Plans unpack(Problem problem, byte[] packed) {
        Lattice lattice = Lattice.withoutSites(problem);
        return PackedPolicy.unpack(new Verifier(problem, lattice.startStates(), lattice.deadline()), packed);
    }
}
