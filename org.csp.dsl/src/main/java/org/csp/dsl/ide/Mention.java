package org.csp.dsl.ide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.PrimitiveUse;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A name in a text, where it is declared or used.
 *
 * @param span the name
 * @param element what it stands for
 */
record Mention(Span span, EObject element) {
    /** Every declared name in a file, and every used one that refers to something. */
    static List<Mention> in(Model model) {
        List<Mention> mentions = new ArrayList<>();
        model.eAllContents().forEachRemaining(element -> collect(element, mentions));
        return mentions;
    }

    static Optional<Mention> at(Model model, int cursor) {
        List<Mention> mentions = new ArrayList<>();
        model.eAllContents().forEachRemaining(element -> {
            INode node = NodeModelUtils.getNode(element);
            if (node != null && Span.of(node).touches(cursor)) {
                collect(element, mentions);
            }
        });
        return mentions.stream().filter(mention -> mention.span.touches(cursor)).findFirst();
    }

    /** Where an element's name is written, if it has one. */
    static Optional<Span> declaration(EObject element) {
        EStructuralFeature name = element.eClass().getEStructuralFeature("name");
        return name == null || element.eGet(name) == null
                ? Optional.empty()
                : NodeModelUtils.findNodesForFeature(element, name).stream()
                        .findFirst()
                        .map(Span::of);
    }

    private static void collect(EObject element, List<Mention> mentions) {
        declaration(element).ifPresent(span -> mentions.add(new Mention(span, element)));
        LateNames.target(element)
                .ifPresent(target -> mentions.add(new Mention(
                        element instanceof PrimitiveUse
                                ? Span.of(NodeModelUtils.findNodesForFeature(
                                                element, ModelPackage.Literals.PRIMITIVE_USE__PRIMITIVE)
                                        .get(0))
                                : Span.of(element),
                        target)));
        for (EReference reference : element.eClass().getEAllReferences()) {
            if (!reference.isContainment() && element.eIsSet(reference)) {
                List<INode> nodes = NodeModelUtils.findNodesForFeature(element, reference);
                Object value = element.eGet(reference);
                List<?> targets = value instanceof List<?> many ? many : Collections.singletonList(value);
                for (int i = 0; i < Math.min(nodes.size(), targets.size()); i++) {
                    if (targets.get(i) instanceof EObject target
                            && !EcoreUtil.resolve(target, element).eIsProxy()) {
                        mentions.add(new Mention(Span.of(nodes.get(i)), target));
                    }
                }
            }
        }
    }
}
