package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.compile.Numbers;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.model.Declaration;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.formats.io.Words;
import org.csp.solver.Limits;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;

/** What the validators share: the checks that every kind of declaration needs, each worded once. */
abstract class TopicChecks extends AbstractDeclarativeValidator {
    static final String ENERGY_DIGITS = ", with at most " + Limits.MAX_DECIMALS + " digits on each side of the point";

    /** {@link AllChecks} is registered in place of its parts. */
    @Override
    public void register(EValidatorRegistrar registrar) {}

    /** Reports an error at an element's name, or at all of it if it has none. */
    final void errorAt(EObject element, String code, String message, String... data) {
        error(message, element, element.eClass().getEStructuralFeature("name"), code, data);
    }

    final void warningAt(EObject element, String code, String message, String... data) {
        warning(message, element, element.eClass().getEStructuralFeature("name"), code, data);
    }

    final void requireOne(EObject owner, List<? extends EObject> clauses, String what, String example) {
        if (clauses.isEmpty()) {
            errorAt(owner, IssueCodes.MISSING_CLAUSE, title(owner) + " has no " + what + "; add " + example);
        }
        allowOne(owner, clauses, what);
    }

    final void allowOne(EObject owner, List<? extends EObject> clauses, String what) {
        for (EObject repeat : clauses.subList(Math.min(1, clauses.size()), clauses.size())) {
            errorAt(
                    repeat,
                    IssueCodes.REPEATED_CLAUSE,
                    title(owner) + " already has its " + what + ", on line " + line(clauses.get(0)) + "; remove one");
        }
    }

    final void requireWhole(EObject element, EStructuralFeature feature, String what, int least, int most) {
        if (Numbers.whole((BigDecimal) element.eGet(feature), least, most).isEmpty()) {
            outOfRange(
                    element, feature, what, "a whole number from " + Words.number(least) + " to " + Words.number(most));
        }
    }

    final void requireCost(EObject element, EStructuralFeature feature, String what) {
        if (Numbers.cost((BigDecimal) element.eGet(feature)).isEmpty()) {
            outOfRange(
                    element,
                    feature,
                    what,
                    "a number from 0 to " + Words.number(Numbers.HIGHEST_COST) + " with at most "
                            + Numbers.COST_DECIMALS + " decimals");
        }
    }

    /** The workspace whose cells an element of a workspace or a placement refers to. */
    static Optional<WorkspaceDecl> workspaceAround(EObject element) {
        Declaration owner = EcoreUtil2.getContainerOfType(element, Declaration.class);
        return owner instanceof PlacementDecl placement
                ? Placements.workspaceOf(placement)
                : Optional.of(owner).filter(WorkspaceDecl.class::isInstance).map(WorkspaceDecl.class::cast);
    }

    final void outOfRange(EObject element, EStructuralFeature feature, String what, String allowed) {
        String written =
                NodeModelUtils.findNodesForFeature(element, feature).get(0).getText();
        error(
                what + " is " + Words.quote(written.strip()) + ", which is out of range; use " + allowed,
                element,
                feature,
                IssueCodes.OUT_OF_RANGE);
    }

    static int line(EObject element) {
        return NodeModelUtils.getNode(element).getStartLine();
    }
}
