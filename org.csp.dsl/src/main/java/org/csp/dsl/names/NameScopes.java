package org.csp.dsl.names;

import java.util.ArrayList;
import java.util.List;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Memo;
import org.csp.dsl.model.Declaration;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.RobotDecl;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.scoping.impl.SimpleScope;

/**
 * Configurations belong to their robot. Workspaces, robots and docks come from the file and its imports; the library's robots
 * come last, so a new one never changes a model's meaning.
 */
public class NameScopes implements IScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        EClass wanted = reference.getEReferenceType();
        if (wanted == ModelPackage.Literals.CONFIGURATION_DECL) {
            RobotDecl robot = EcoreUtil2.getContainerOfType(context, RobotDecl.class);
            return robot == null
                    ? IScope.NULLSCOPE
                    : Memo.of(robot, wanted, () -> scope(IScope.NULLSCOPE, Declarations.configurations(robot)));
        }
        Model model = EcoreUtil2.getContainerOfType(context, Model.class);
        return Memo.of(
                model,
                wanted,
                () -> wanted == ModelPackage.Literals.ROBOT_DECL
                        ? scope(library(model), Declarations.visible(model, RobotDecl.class))
                        : scope(
                                IScope.NULLSCOPE,
                                Declarations.visible(model, Declaration.class).stream()
                                        .filter(wanted::isInstance)
                                        .toList()));
    }

    private static IScope library(Model model) {
        return new SimpleScope(
                () -> describe(Declarations.library(model.eResource().getResourceSet()))
                        .iterator());
    }

    private static IScope scope(IScope parent, List<? extends EObject> elements) {
        return MapBasedScope.createScope(parent, describe(elements));
    }

    private static List<IEObjectDescription> describe(List<? extends EObject> elements) {
        List<IEObjectDescription> descriptions = new ArrayList<>();
        for (EObject element : elements) {
            if (element.eGet(element.eClass().getEStructuralFeature("name")) instanceof String name) {
                descriptions.add(EObjectDescription.create(QualifiedName.create(name), element));
            }
        }
        return descriptions;
    }
}
