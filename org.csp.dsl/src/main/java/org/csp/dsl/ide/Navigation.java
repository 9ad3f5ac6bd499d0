package org.csp.dsl.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.csp.dsl.files.Sources;
import org.csp.dsl.syntax.ValueConverters;
import org.csp.formats.io.FileException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.jspecify.annotations.Nullable;

/** Leads from a name to its declaration, and from a path to its file. */
public final class Navigation {
    private static @Nullable Path libraryCopy;

    /**
     * A way to somewhere.
     *
     * @param from the name or path under the cursor
     * @param file where it leads
     * @param to the declared name there; empty, at the start, for a whole file
     * @param text the text that {@code to} counts in
     */
    public record Link(Span from, Path file, Span to, String text) {}

    private Navigation() {}

    public static Optional<Link> definition(Snapshot snapshot, int cursor) {
        Optional<Mention> mention = Mention.at(snapshot.model(), cursor);
        if (mention.isEmpty()) {
            return fileAt(snapshot, cursor);
        }
        EObject target = mention.get().element();
        Path file = isBuiltIn(target) ? libraryCopy(Snapshot.text(target)) : Sources.path(target);
        return Mention.declaration(target)
                .map(name -> new Link(mention.get().span(), file, name, Snapshot.text(target)));
    }

    static boolean isBuiltIn(EObject element) {
        return !element.eResource().getURI().isFile();
    }

    private static Optional<Link> fileAt(Snapshot snapshot, int cursor) {
        for (ILeafNode token : snapshot.tokens()) {
            if (Span.of(token).touches(cursor) && Highlight.terminal(token).equals("STRING")) {
                try {
                    Path file = Sources.resolve(
                            snapshot.model(), new ValueConverters().string().toValue(token.getText(), null));
                    return Optional.of(new Link(Span.of(token), file.normalize(), new Span(0, 0), ""))
                            .filter(link -> Files.isRegularFile(file));
                } catch (FileException noPath) {
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    /** Editors open only files, so the built-in robots get a read-only one that lasts as long as the process. */
    private static synchronized Path libraryCopy(String text) {
        if (libraryCopy == null || !Files.exists(libraryCopy)) {
            try {
                Path folder = Files.createTempDirectory("csp");
                folder.toFile().deleteOnExit();
                libraryCopy = Files.writeString(folder.resolve("robots.csp"), text);
                libraryCopy.toFile().setReadOnly();
                libraryCopy.toFile().deleteOnExit();
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return libraryCopy;
    }
}
