package org.csp.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.csp.dsl.files.Declarations;
import org.eclipse.emf.ecore.EObject;

/**
 * An entry of the outline: anything that is declared with a name.
 *
 * @param kind such as "robot"
 * @param name as written
 * @param whole the declaration
 * @param nameSpan its name
 * @param children what is declared inside it
 */
public record Symbol(String kind, String name, Span whole, Span nameSpan, List<Symbol> children) {
    public static List<Symbol> in(Snapshot snapshot) {
        return below(snapshot.model());
    }

    private static List<Symbol> below(EObject parent) {
        List<Symbol> symbols = new ArrayList<>();
        for (EObject child : parent.eContents()) {
            Optional<Span> name = Mention.declaration(child);
            if (name.isPresent()) {
                symbols.add(new Symbol(
                        Declarations.kind(child), Declarations.name(child), Span.of(child), name.get(), below(child)));
            } else {
                symbols.addAll(below(child));
            }
        }
        symbols.sort(Comparator.comparingInt(symbol -> symbol.whole().offset()));
        return symbols;
    }
}
