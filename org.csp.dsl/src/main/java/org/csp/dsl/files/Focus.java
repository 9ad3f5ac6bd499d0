package org.csp.dsl.files;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.csp.dsl.model.Declaration;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.EcoreUtil2;

/** The declarations that one command is about: some that it names, and all that those use. Others get no warnings. */
public final class Focus extends AdapterImpl {
    private final Set<Declaration> used = new HashSet<>();

    private Focus(Collection<? extends Declaration> named) {
        Deque<Declaration> unvisited = new ArrayDeque<>(named);
        while (!unvisited.isEmpty()) {
            Declaration next = unvisited.remove();
            if (used.add(next)) {
                EcoreUtil2.eAllContentsAsList(next).stream()
                        .flatMap(element -> element.eCrossReferences().stream())
                        .flatMap(target -> owner(target).stream())
                        .forEach(unvisited::add);
            }
        }
    }

    /** For all files that are loaded together, before they are checked. */
    public static void set(ResourceSet files, Collection<? extends Declaration> named) {
        files.eAdapters().add(new Focus(named));
    }

    /** Without a focus, everything matters; and so does what belongs to no declaration. */
    public static boolean matters(EObject element) {
        List<?> adapters = element.eResource().getResourceSet().eAdapters();
        return owner(element)
                .map(owner -> adapters.stream()
                        .allMatch(adapter -> !(adapter instanceof Focus focus) || focus.used.contains(owner)))
                .orElse(true);
    }

    private static Optional<Declaration> owner(EObject element) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(element, Declaration.class));
    }
}
