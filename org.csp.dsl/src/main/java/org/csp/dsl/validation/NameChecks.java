package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.Declaration;
import org.csp.dsl.model.DockDecl;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.formats.io.FileNames;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;

/** No two things of one kind share a name. */
public class NameChecks extends TopicChecks {
    @Check
    public void declarationsAreUnique(Model model) {
        requireUnique(model, importedFirst(Declarations.visible(model, WorkspaceDecl.class), model));
        requireUnique(model, importedFirst(Declarations.visible(model, RobotDecl.class), model));
        requireUnique(model, importedFirst(Declarations.visible(model, DockDecl.class), model));
        requireUnique(model, Declarations.in(model, PlacementDecl.class));
    }

    @Check
    public void membersAreUnique(RobotDecl robot) {
        requireUnique((Model) robot.eContainer(), Declarations.configurations(robot));
        requireUnique((Model) robot.eContainer(), robot.getPrimitives());
    }

    @Check
    public void zonesAreUnique(WorkspaceDecl workspace) {
        requireUnique((Model) workspace.eContainer(), workspace.getZones());
    }

    private static List<? extends EObject> importedFirst(List<? extends Declaration> declarations, Model model) {
        return declarations.stream()
                .sorted(Comparator.comparing(declaration -> declaration.eContainer() == model))
                .toList();
    }

    private void requireUnique(Model model, List<? extends EObject> elements) {
        Map<String, EObject> firstByName = new HashMap<>();
        for (EObject element : elements) {
            EObject first = firstByName.putIfAbsent(Declarations.name(element), element);
            if (first == null) {
                continue;
            }
            String message = title(element) + " is already declared " + where(first, model);
            if (element.eResource() == model.eResource()) {
                errorAt(element, IssueCodes.DUPLICATE_NAME, message + "; rename one");
            } else if (element.eResource() != first.eResource()) {
                errorAt(
                        model.getImports().get(0),
                        IssueCodes.DUPLICATE_NAME,
                        message + " and again " + where(element, model) + "; rename one");
            }
        }
    }

    private static String where(EObject element, Model model) {
        return element.eResource() == model.eResource()
                ? "on line " + line(element)
                : "at " + FileNames.display(Sources.path(element)) + ":" + line(element);
    }
}
