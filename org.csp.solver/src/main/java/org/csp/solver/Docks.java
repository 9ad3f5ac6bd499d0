package org.csp.solver;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Stations that take up room. The solver knows no geometry, and asks here. A dock is known by its staging cell, where plans
 * end, so there is at most one per cell. {@link Rules#sites()} and {@link Rules#arrive()} then do not apply. No staging cell may
 * be forbidden; beyond that, the docks keep to the zones of the {@link Terms} themselves, as only they know where they stand.
 *
 * <p>Several threads may ask at once, and the same question must always get the same answer. Existing stations are taken as
 * they are: they may keep a new dock out, but are never at fault by themselves.
 */
public interface Docks {
    /**
     * The docks to choose among, each of which could be built alone. The solver asks more than once, but not for an
     * assessment, so find them on the first call and keep them.
     *
     * @param checkpoint to be run often during long work, which it may stop by throwing
     */
    List<Cell> sites(Runnable checkpoint);

    /** The same docks under other zones, to find out whether that would help a problem that has no solution. */
    Docks within(Zone forbidden, Optional<Zone> candidates);

    /** Whether a robot on a staging cell can drive in from a configuration. It is asked often, also of existing and given stations. */
    boolean arrives(Cell site, String robot, Configuration in);

    /** What the way from the staging cell into the dock adds to each plan of a robot. It is not asked in steps or percent. */
    BigDecimal approach(String robot, Threshold.Unit unit);

    /** The other sites that cannot be built together with a site or an existing station. Among sites this is symmetric. */
    List<Cell> excludedBy(Cell site);

    /**
     * A few of these stations that cannot all be built, whatever else is, or none if all can. The fewer it names, the sooner a
     * search ends. The existing stations are always among those given.
     */
    List<Cell> clash(List<Cell> stations);

    /** Why these stations, the existing ones among them, cannot be built. The verifier asks, so it shares no code with the rest. */
    Optional<String> objection(List<Cell> stations);
}
