package org.csp.dsl.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.dsl.compile.Placement;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Workspaces;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.ide.Draft;
import org.csp.dsl.ide.Markings;
import org.csp.dsl.model.Declaration;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.formats.maps.Site;
import org.csp.results.Question;
import org.csp.results.map.Floor;
import org.csp.results.map.Picture;
import org.csp.solver.Terms;
import org.csp.solver.Zone;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * What the map can show of a model at one moment.
 *
 * @param draft the model
 * @param subjects its placements, then the workspaces that it can see; none if it has an error
 */
public record Edition(Draft draft, List<Subject> subjects) {
    /**
     * A placement or a bare workspace.
     *
     * @param name how the view lists it
     * @param site its cells
     * @param zones its named zones
     * @param question a placement's
     * @param markings what the user can take hold of
     */
    record Subject(String name, Site site, Map<String, Zone> zones, Optional<Question> question, Markings markings) {
        Picture preview() {
            return question.map(Picture::preview).orElseGet(() -> Picture.preview(new Floor(site, zones, Terms.NONE)));
        }
    }

    public static Edition of(Draft draft) {
        List<Subject> subjects = new ArrayList<>();
        if (draft.firstError().isEmpty()) {
            for (Placement placement : draft.checked().placements()) {
                subjects.add(new Subject(
                        placement.name(),
                        placement.site(),
                        placement.question().zones(),
                        Optional.of(placement.question()),
                        new Markings(draft, placement.declaration())));
            }
            for (WorkspaceDecl workspace : Declarations.visible(draft.model(), WorkspaceDecl.class)) {
                subjects.add(new Subject(
                        name(workspace),
                        Workspaces.site(workspace).orElseThrow(),
                        Workspaces.zones(workspace).orElseThrow(),
                        Optional.empty(),
                        new Markings(draft, workspace)));
            }
        }
        return new Edition(draft, subjects);
    }

    Optional<Subject> subject(String name) {
        return subjects.stream().filter(each -> each.name().equals(name)).findFirst();
    }

    /** The name of the subject at an offset. A workspace stands for its first placement, where every tool works. */
    String nameAt(int cursor) {
        Optional<Declaration> declared = draft.model().getDeclarations().stream()
                .filter(each ->
                        !subjects.isEmpty() && NodeModelUtils.getNode(each).getTotalEndOffset() >= cursor)
                .findFirst();
        if (declared.orElse(null) instanceof WorkspaceDecl workspace) {
            return draft.checked().placements().stream()
                    .filter(each -> Placements.workspaceOf(each.declaration()).equals(Optional.of(workspace)))
                    .map(Placement::name)
                    .findFirst()
                    .orElse(name(workspace));
        }
        return declared.map(Declaration::getName).orElse("");
    }

    private static String name(WorkspaceDecl workspace) {
        return "workspace " + workspace.getName();
    }
}
