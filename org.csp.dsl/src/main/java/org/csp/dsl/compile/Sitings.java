package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.Candidate;
import org.csp.dsl.model.Exempt;
import org.csp.dsl.model.Forbid;
import org.csp.dsl.model.Patch;
import org.csp.dsl.model.Place;
import org.csp.dsl.model.PlacementClause;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.Redundancy;
import org.csp.dsl.model.ShortTrips;
import org.csp.dsl.model.Siting;
import org.csp.dsl.model.ZoneUse;
import org.csp.solver.Limits;
import org.csp.solver.Terms;
import org.csp.solver.Zone;

/** Compiles a placement's terms, but for its existing stations. */
final class Sitings {
    private Sitings() {}

    /** Empty if a place or the redundancy has an error. */
    static Optional<Terms> terms(PlacementDecl placement, Setting setting) {
        List<PlacementClause> clauses = placement.getClauses();
        List<Candidate> candidate = Declarations.ofKind(clauses, Candidate.class);
        Optional<Zone> forbidden = union(Declarations.ofKind(clauses, Forbid.class), setting);
        Optional<Zone> candidates = union(candidate, setting);
        Optional<Zone> exempt = union(Declarations.ofKind(clauses, Exempt.class), setting);
        OptionalInt redundancy = Numbers.whole(
                Declarations.first(clauses, Redundancy.class)
                        .map(Redundancy::getValue)
                        .orElse(BigDecimal.ONE),
                1,
                Limits.MAX_REDUNDANCY);
        if (forbidden.isEmpty() || candidates.isEmpty() || exempt.isEmpty() || redundancy.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Terms(
                List.of(),
                forbidden.get(),
                candidate.isEmpty() ? Optional.empty() : candidates,
                exempt.get(),
                redundancy.getAsInt(),
                Declarations.first(clauses, ShortTrips.class).isPresent()));
    }

    private static Optional<Zone> union(List<? extends Siting> clauses, Setting setting) {
        return cells(
                clauses.stream().flatMap(clause -> clause.getPlaces().stream()).toList(), setting);
    }

    /** Empty if a place has an error. */
    static Optional<Zone> cells(List<Place> places, Setting setting) {
        Zone.Builder cells = Zone.builder();
        boolean sound = true;
        for (Place place : places) {
            sound &= place instanceof ZoneUse use
                    ? setting.zone(use.getZone(), use, "").map(cells::add).isPresent()
                    : Positions.cover(setting.site(), (Patch) place, cells::add);
        }
        return sound ? Optional.of(cells.build()) : Optional.empty();
    }
}
