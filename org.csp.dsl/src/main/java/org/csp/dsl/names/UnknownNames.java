package org.csp.dsl.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.io.Words;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticMessageProvider;

/** Words a name that refers to nothing, with the names that would. */
public class UnknownNames extends LinkingDiagnosticMessageProvider {
    private static final int MOST_LISTED = 8;

    @Override
    public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
        String kind = context.getReference()
                .getEReferenceType()
                .getName()
                .replace("Decl", "")
                .toLowerCase(Locale.ROOT);
        List<String> known = new ArrayList<>();
        new NameScopes()
                .getScope(context.getContext(), context.getReference())
                .getAllElements()
                .forEach(element -> known.add(element.getName().toString()));
        String name = context.getLinkText();
        String declare =
                kind.equals("configuration") ? "declare it after 'stationary' or 'moving'" : "declare or import it";
        return new DiagnosticMessage(
                "there is no " + kind + " " + Words.quote(name) + "; " + fix(name, known, declare),
                Severity.ERROR,
                IssueCodes.UNKNOWN_NAME,
                kind,
                name);
    }

    /** The name that was most likely meant, or else how to declare one and which there are. */
    public static String fix(String name, Collection<String> known, String declare) {
        return Words.closest(name, known)
                .map(closest -> "did you mean " + Words.quote(closest) + "?")
                .orElse(declareOrUse(declare, known));
    }

    private static String declareOrUse(String declare, Collection<String> known) {
        return known.isEmpty() || known.size() > MOST_LISTED
                ? declare
                : declare + ", or use "
                        + Words.either(known.stream().map(Words::quote).toList());
    }
}
