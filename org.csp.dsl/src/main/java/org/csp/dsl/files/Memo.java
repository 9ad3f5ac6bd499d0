package org.csp.dsl.files;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.OnChangeEvictingCache;

/** Remembers what was worked out from a model, until its file changes. */
public final class Memo {
    private static final OnChangeEvictingCache CACHE = new OnChangeEvictingCache();

    private Memo() {}

    /** {@code topic} tells apart the things remembered of one element. */
    public static <T> T of(EObject element, Object topic, Supplier<T> work) {
        return CACHE.get(List.of(element, topic), element.eResource(), work::get);
    }
}
