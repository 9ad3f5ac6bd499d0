package org.csp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.csp.dsl.CspStandaloneSetup;
import org.csp.dsl.ModelFile;
import org.csp.dsl.compile.Placement;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Imports;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.PlacementDecl;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a model and pick its placements. */
@SuppressWarnings("NullAway.Init")
final class ModelOptions {
    @Parameters(paramLabel = "MODEL", description = "The .csp file.")
    private Path file;

    @Option(names = "--placement", paramLabel = "NAME", description = "The placement; needed if the model has several.")
    private @Nullable String name;

    private List<String> otherRobots = List.of();

    /** Before loading: these are run besides the placement's own, so their warnings matter too. */
    void alsoUse(List<String> robots) {
        otherRobots = robots;
    }

    ModelFile load(Console console) throws FileException, BadInput {
        return Models.report(file, read(), console);
    }

    /** Empty if {@code giveUp} came to hold first. */
    Optional<ModelFile> load(Console console, BooleanSupplier giveUp) throws FileException, BadInput {
        Optional<ModelFile> model = Reading.DEFAULT.of(this::read, giveUp);
        return model.isEmpty() ? model : Optional.of(Models.report(file, model.get(), console));
    }

    /**
     * What the text alone says, for a model that could not be read in time.
     *
     * @param placements the names of those that {@link #select} would give
     * @param inputs the files that it names
     */
    record Outline(List<String> placements, List<Path> inputs) {}

    /** A pipe cannot be read again, so nothing is known of it. */
    Outline outline() throws FileException {
        if (!Files.isRegularFile(file)) {
            return new Outline(Stream.ofNullable(name).toList(), List.of());
        }
        Model text = Sources.load(CspStandaloneSetup.injector().getInstance(XtextResourceSet.class), file);
        List<Path> inputs = new ArrayList<>();
        for (Model part : Imports.closure(text)) {
            inputs.add(Sources.path(part));
            for (EObject element : EcoreUtil2.eAllContentsAsList(part)) {
                EStructuralFeature path = element.eClass().getEStructuralFeature("path");
                if (path != null) {
                    inputs.add(Sources.resolve(element, (String) element.eGet(path)));
                }
            }
        }
        return new Outline(
                Declarations.in(text, PlacementDecl.class).stream()
                        .map(PlacementDecl::getName)
                        .filter(each -> name == null || name.equals(each))
                        .toList(),
                inputs);
    }

    /** All placements, or the named one. There is at least one. */
    List<Placement> select(ModelFile model) throws FileException {
        List<Placement> all = model.placements();
        if (all.isEmpty()) {
            throw new FileException(
                    file,
                    1,
                    "the model has no placement; add one, such as"
                            + " 'placement P { workspace W  robot Turtlebot  minimize stations within 6 steps }'");
        }
        List<Placement> chosen = all.stream()
                .filter(placement -> name == null || placement.name().equals(name))
                .toList();
        if (chosen.isEmpty()) {
            throw new FileException(
                    file, "there is no placement " + Words.quote(String.valueOf(name)) + "; choose " + names(all));
        }
        return chosen;
    }

    /** The named placement, or the only one. */
    Placement selectOne(ModelFile model) throws FileException {
        List<Placement> chosen = select(model);
        if (chosen.size() > 1) {
            throw new FileException(
                    file, "the model has several placements; choose " + names(chosen) + " with --placement");
        }
        return chosen.get(0);
    }

    private ModelFile read() throws FileException {
        return name == null ? ModelFile.load(file) : ModelFile.load(file, Optional.of(name), otherRobots);
    }

    private static String names(List<Placement> placements) {
        return Words.either(placements.stream()
                .map(placement -> Words.quote(placement.name()))
                .toList());
    }
}
