package org.csp.dsl.ui.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.compile.Workspaces;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Imports;
import org.csp.dsl.ide.Snapshot;
import org.csp.dsl.model.Declaration;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.dsl.model.WorkspaceUse;
import org.csp.dsl.ui.WorkspaceFiles;
import org.csp.formats.io.FileException;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/**
 * The workspaces that a model can see, as they stand in its editor.
 *
 * @param scenes one for each that has no error
 * @param atCursor the name of the one that the cursor is in, or that the placement there uses
 */
record Previews(List<SceneSource> scenes, String atCursor) {
    static Previews of(Path file, int cursor) {
        Model model;
        try {
            model = Snapshot.of(file, WorkspaceFiles.openTexts()).model();
        } catch (FileException unreadable) {
            return new Previews(List.of(), "");
        }
        if (Imports.closure(model).stream()
                .anyMatch(each ->
                        ((XtextResource) each.eResource()).getParseResult().hasSyntaxErrors())) {
            return new Previews(List.of(), "");
        }
        List<SceneSource> scenes = new ArrayList<>();
        for (WorkspaceDecl workspace : Declarations.visible(model, WorkspaceDecl.class)) {
            String name = workspace.getName();
            Workspaces.site(workspace)
                    .ifPresent(site -> scenes.add(
                            new SceneSource(name, () -> Scene.preview(name, "Preview: " + site.grid(), site))));
        }
        return new Previews(
                scenes,
                model.getDeclarations().stream()
                        .filter(declaration ->
                                NodeModelUtils.getNode(declaration).getTotalEndOffset() >= cursor)
                        .findFirst()
                        .flatMap(declaration -> declaration instanceof PlacementDecl placement
                                ? Declarations.first(placement.getClauses(), WorkspaceUse.class)
                                        .map(WorkspaceUse::getWorkspace)
                                : Optional.of(declaration))
                        .map(Declaration::getName)
                        .orElse(""));
    }
}
