package org.csp.dsl.ide;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A stretch of a text.
 *
 * @param offset of its first character, from 0
 * @param length in characters
 */
public record Span(int offset, int length) {
    static Span of(INode node) {
        return new Span(node.getOffset(), node.getLength());
    }

    static Span of(EObject element) {
        return of(NodeModelUtils.getNode(element));
    }

    public int end() {
        return offset + length;
    }

    /** Whether a cursor stands in it or at either end. */
    public boolean touches(int cursor) {
        return offset <= cursor && cursor <= end();
    }

    public String in(String text) {
        return text.substring(offset, end());
    }
}
