package org.csp.dsl.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.csp.dsl.compile.Numbers;
import org.csp.formats.io.Words;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;

/** What the validators share: the checks that every kind of declaration needs, each worded once. */
abstract class TopicChecks extends AbstractDeclarativeValidator {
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

    final void outOfRange(EObject element, EStructuralFeature feature, String what, String allowed) {
        String written =
                NodeModelUtils.findNodesForFeature(element, feature).get(0).getText();
        error(
                what + " is " + Words.quote(written.strip()) + ", which is out of range; use " + allowed,
                element,
                feature,
                IssueCodes.OUT_OF_RANGE);
    }

    /** Such as "robot 'Tug'". */
    static String title(EObject named) {
        String kind = named.eClass().getName().replace("Decl", "").toLowerCase(Locale.ROOT);
        return kind + " " + Words.quote(name(named));
    }

    static String name(EObject named) {
        return String.valueOf(named.eGet(named.eClass().getEStructuralFeature("name")));
    }

    static int line(EObject element) {
        return NodeModelUtils.getNode(element).getStartLine();
    }
}
