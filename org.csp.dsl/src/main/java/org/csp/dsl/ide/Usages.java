package org.csp.dsl.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Imports;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.Declaration;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.ZoneDecl;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;

/** Everywhere that one name is declared or used, in the files that can see it. */
public final class Usages {
    private final Mention origin;
    private final Set<Model> files;

    /** A zone that a robot names is that of any workspace, so every zone of the name must keep one name. */
    private final boolean sharedZone;

    /**
     * The mentions in one file.
     *
     * @param file where
     * @param text what the spans count in
     * @param spans the name, each time that it stands there
     */
    public record InFile(Path file, String text, List<Span> spans) {
        public List<Edit> replacedBy(String name) {
            return spans.stream().map(span -> new Edit(span, name)).toList();
        }
    }

    private Usages(Mention origin, Set<Model> files, boolean sharedZone) {
        this.origin = origin;
        this.files = files;
        this.sharedZone = sharedZone;
    }

    /** Looks in the snapshot's file, in the declaring one, and in those candidates that import that one. */
    public static Optional<Usages> at(Snapshot snapshot, int cursor, Collection<Path> candidates) {
        return Mention.at(snapshot.model(), cursor).map(mention -> {
            Model home = EcoreUtil2.getContainerOfType(mention.element(), Model.class);
            Set<Model> files = new LinkedHashSet<>(Imports.closure(snapshot.model()));
            candidates.forEach(candidate -> load(snapshot, candidate).ifPresent(files::add));
            if (mention.element() instanceof ZoneDecl zone) {
                Set<Model> linked = linkedBy(zone.getName(), home, files);
                if (linked.stream().anyMatch(file -> LateNames.isNamedByARobot(zone.getName(), file))) {
                    return new Usages(mention, linked, true);
                }
            }
            files.removeIf(file ->
                    !Navigation.isBuiltIn(home) && !Imports.closure(file).contains(home));
            return new Usages(mention, files, false);
        });
    }

    public String name() {
        return Declarations.name(origin.element());
    }

    /** The name under the cursor. */
    public Span span() {
        return origin.span();
    }

    public List<InFile> all() {
        List<InFile> all = new ArrayList<>();
        for (Model file : files) {
            Stream<Span> found = sharedZone
                    ? LateNames.zonesNamed(name(), file).stream()
                    : Mention.in(file).stream()
                            .filter(mention -> mention.element() == origin.element())
                            .map(Mention::span);
            List<Span> spans =
                    found.sorted(Comparator.comparingInt(Span::offset)).toList();
            if (!spans.isEmpty()) {
                all.add(new InFile(Sources.path(file), Snapshot.text(file), spans));
            }
        }
        return all;
    }

    /** Fails if no new name would do. */
    public void requireRenamable() throws Refusal {
        if (Navigation.isBuiltIn(origin.element())) {
            throw new Refusal(
                    Words.quote(name()) + " is built in and keeps its name; copy it into your model to change it");
        }
        for (Model file : files) {
            if (((XtextResource) file.eResource()).getParseResult().hasSyntaxErrors()) {
                throw new Refusal(Sources.path(file).getFileName()
                        + " has a syntax error that may hide a use of the name; correct it first");
            }
        }
    }

    /** Fails unless every model means the same under the new name. */
    public void requireRenamableTo(String name) throws Refusal {
        requireRenamable();
        Snapshot trial = Snapshot.of("robot " + name + " {}");
        if (trial.resource().getParseResult().hasSyntaxErrors()
                || !name.equals(trial.model().getDeclarations().get(0).getName())) {
            throw new Refusal(
                    Words.quote(name) + " is not a name; use letters, digits and '_', and begin with a letter");
        }
        EObject target = origin.element();
        boolean taken = files.stream()
                .flatMap(file -> Imports.closure(file).stream())
                .distinct()
                .flatMap(file -> Mention.in(file).stream())
                .map(Mention::element)
                .anyMatch(other -> other != target
                        && other.eClass() == target.eClass()
                        && Declarations.name(other).equals(name)
                        && owner(other).equals(owner(target)));
        if (taken
                || sharedZone
                        && files.stream()
                                .anyMatch(file ->
                                        !LateNames.zonesNamed(name, file).isEmpty())) {
            throw new Refusal("there is already a " + Declarations.kind(target) + " " + Words.quote(name)
                    + "; choose another name");
        }
    }

    /** The files that can meet in one model with a zone's, or with another that has its name, and so on. */
    private static Set<Model> linkedBy(String zone, Model home, Set<Model> known) {
        Set<Model> linked = new LinkedHashSet<>(List.of(home));
        int before = 0;
        while (linked.size() > before) {
            before = linked.size();
            for (Model file : known) {
                Collection<Model> together = Imports.closure(file);
                if (together.stream()
                        .anyMatch(other -> linked.contains(other)
                                && !LateNames.zonesNamed(zone, other).isEmpty())) {
                    linked.addAll(together);
                }
            }
        }
        return linked;
    }

    /** The declaration within which a name must be unique; none for a declaration's own name. */
    private static Optional<Declaration> owner(EObject named) {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(named.eContainer(), Declaration.class));
    }

    private static Optional<Model> load(Snapshot snapshot, Path file) {
        try {
            return Optional.of(snapshot.load(file));
        } catch (FileException notAText) {
            return Optional.empty();
        }
    }
}
