package org.csp.dsl.compile;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.dsl.names.UnknownNames;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.io.Words;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Site;
import org.csp.solver.Zone;
import org.eclipse.emf.ecore.EObject;

/**
 * The workspace against which a placement's parts are compiled.
 *
 * @param workspace as declared
 * @param site its cells
 * @param zones its named zones
 * @param faults what has been found not to go together so far
 */
record Setting(WorkspaceDecl workspace, Site site, SortedMap<String, Zone> zones, List<Fault> faults) {
    static Optional<Setting> of(WorkspaceDecl workspace, List<Fault> faults) {
        return Workspaces.site(workspace)
                .flatMap(site -> Workspaces.zones(workspace).map(zones -> new Setting(workspace, site, zones, faults)));
    }

    /** The side of a cell in metres, if it has one. */
    Optional<BigDecimal> cell() {
        return site.frame().map(MapFrame::cell);
    }

    void fault(EObject at, String code, String message) {
        faults.add(new Fault(at, code, message));
    }

    /** A zone, or else a fault at {@code at} whose message begins with {@code lead}. */
    Optional<Zone> zone(String name, EObject at, String lead) {
        if (!zones.containsKey(name)) {
            fault(
                    at,
                    IssueCodes.UNKNOWN_NAME,
                    lead + Declarations.title(workspace) + " has no zone " + Words.quote(name) + "; "
                            + UnknownNames.fix(
                                    name,
                                    zones.keySet(),
                                    "declare it there, as in " + Words.quote("zone " + name + " (0, 0) to (1, 1)")));
        }
        return Optional.ofNullable(zones.get(name));
    }
}
