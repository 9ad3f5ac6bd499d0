package org.csp.dsl.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.csp.dsl.model.ConfigurationDecl;
import org.csp.dsl.model.Declaration;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.RobotDecl;
import org.csp.formats.io.Words;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;

/** Looks up declarations: in a file, in its imports, and in the built-in robot library. */
public final class Declarations {
    private static final String LIBRARY = "/org/csp/dsl/robots.csp";

    private Declarations() {}

    public static <T extends Declaration> List<T> in(Model model, Class<T> kind) {
        return ofKind(model.getDeclarations(), kind);
    }

    /** A model's own declarations of a kind, then those that it imports. */
    public static <T extends Declaration> List<T> visible(Model model, Class<T> kind) {
        return Imports.closure(model).stream()
                .flatMap(file -> in(file, kind).stream())
                .toList();
    }

    /** The library's robots, parsed on first use. */
    public static List<RobotDecl> library(ResourceSet resources) {
        URI uri = URI.createURI("classpath:" + LIBRARY);
        Resource known = resources.getResource(uri, false);
        Model library = known == null
                ? Sources.parse(resources, uri, libraryText())
                : (Model) known.getContents().get(0);
        return in(library, RobotDecl.class);
    }

    /** The clauses of one kind, in order. */
    public static <T> List<T> ofKind(List<? extends EObject> clauses, Class<T> kind) {
        return clauses.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public static <T> Optional<T> first(List<? extends EObject> clauses, Class<T> kind) {
        return ofKind(clauses, kind).stream().findFirst();
    }

    public static List<ConfigurationDecl> configurations(RobotDecl robot) {
        return robot.getGroups().stream()
                .flatMap(group -> group.getConfigurations().stream())
                .toList();
    }

    private static String libraryText() {
        try (InputStream stream = Objects.requireNonNull(Declarations.class.getResourceAsStream(LIBRARY))) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Such as "robot 'Tug'". */
    public static String title(EObject named) {
        return kind(named) + " " + Words.quote(name(named));
    }

    /** Such as "robot". */
    public static String kind(EObject named) {
        return named.eClass().getName().replace("Decl", "").toLowerCase(Locale.ROOT);
    }

    public static String name(EObject named) {
        return String.valueOf(named.eGet(named.eClass().getEStructuralFeature("name")));
    }
}
