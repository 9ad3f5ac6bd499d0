package org.csp.dsl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.csp.dsl.compile.Fault;
import org.csp.dsl.compile.Placement;
import org.csp.dsl.compile.Placements;
import org.csp.dsl.compile.Workspaces;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Focus;
import org.csp.dsl.files.Imports;
import org.csp.dsl.files.Sources;
import org.csp.dsl.generator.SmtGenerator;
import org.csp.dsl.model.Declaration;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.Nav2File;
import org.csp.dsl.model.PlacementDecl;
import org.csp.dsl.model.PrimitiveFile;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.WorkspaceDecl;
import org.csp.dsl.portrait.Portrait;
import org.csp.dsl.validation.IssueCodes;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.results.Caveat;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.generator.GeneratorDelegate;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;

/** A model read from disk and checked, together with the files that it imports. */
public final class ModelFile {
    private final Model model;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** Checks a model that is loaded already. */
    public ModelFile(Model model) {
        this.model = model;
        List<Model> files = new ArrayList<>(Imports.closure(model));
        Collections.reverse(files);
        files.forEach(this::validate);
    }

    /** Fails only if the file cannot be read as text; all other faults are diagnostics. */
    public static ModelFile load(Path file) throws FileException {
        return load(file, Optional.empty(), List.of());
    }

    /**
     * Likewise, with warnings only about a placement, some robots and what those use. Errors count wherever they are. If
     * the placement is not found, or nothing is named, all warnings are kept.
     */
    public static ModelFile load(Path file, Optional<String> placement, List<String> robots) throws FileException {
        ResourceSet resources = CspStandaloneSetup.injector().getInstance(XtextResourceSet.class);
        Model model = Sources.load(resources, file);
        List<Declaration> named = new ArrayList<>();
        Declarations.in(model, PlacementDecl.class).stream()
                .filter(each -> placement.isPresent() && placement.get().equals(each.getName()))
                .forEach(named::add);
        if (placement.isPresent() ? !named.isEmpty() : !robots.isEmpty()) {
            Declarations.visible(model, RobotDecl.class).stream()
                    .filter(robot -> robot.getName() != null && robots.contains(robot.getName()))
                    .forEach(named::add);
            Focus.set(resources, named);
        }
        return new ModelFile(model);
    }

    /** Imported files first, and each file's from top to bottom. */
    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::error);
    }

    /** The file's own placements, in order. There must be no errors. */
    public List<Placement> placements() {
        return Declarations.in(model, PlacementDecl.class).stream()
                .map(declaration -> Placements.compile(declaration).orElseThrow())
                .toList();
    }

    /** A placement with another robot of the model or the library, if there is one that fits. */
    public Optional<Placement> withRobot(Placement placement, String name) {
        return robot(name).flatMap(robot -> Placements.compile(placement.declaration(), robot));
    }

    /** Why a robot that is known cannot take the place of a placement's fleet, if it cannot. */
    public Optional<String> misfit(Placement placement, String name) {
        return robot(name)
                .flatMap(robot -> Placements.attempt(placement.declaration(), robot).faults().stream()
                        .findFirst())
                .map(Fault::message);
    }

    /** What there is to draw of a robot of the model or the library. There must be no errors. */
    public Optional<Portrait> portrait(String name) {
        return robot(name).map(robot -> Portrait.of(robot, model));
    }

    public List<String> robotNames() {
        return robots().map(RobotDecl::getName).distinct().toList();
    }

    /** Runs the language's generator for a request that names a placement. */
    public CharSequence constraints(SmtGenerator.Request request) {
        InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
        CspStandaloneSetup.injector().getInstance(GeneratorDelegate.class).generate(model.eResource(), files, request);
        return files.readTextFile(SmtGenerator.fileName(Objects.requireNonNull(request.placement())));
    }

    /** Every file that was read. There must be no errors. */
    public List<Path> inputs() throws FileException {
        List<Path> inputs = new ArrayList<>(questionInputs());
        for (Model file : Imports.closure(model)) {
            for (Nav2File nav2 : EcoreUtil2.getAllContentsOfType(file, Nav2File.class)) {
                inputs.add(Sources.resolve(nav2, nav2.getPath()));
            }
        }
        return inputs;
    }

    /** Those of them that can change an answer. */
    public List<Path> questionInputs() throws FileException {
        List<Path> inputs = new ArrayList<>();
        for (Model file : Imports.closure(model)) {
            inputs.add(Sources.path(file));
            for (WorkspaceDecl workspace : Declarations.in(file, WorkspaceDecl.class)) {
                inputs.addAll(Workspaces.files(workspace));
            }
            for (RobotDecl robot : Declarations.in(file, RobotDecl.class)) {
                for (PrimitiveFile primitives : robot.getFiles()) {
                    inputs.add(Sources.resolve(primitives, primitives.getPath()));
                }
            }
        }
        return inputs;
    }

    /** An error at a placement's name, for faults that show only when it runs. */
    public Diagnostic errorAt(Placement placement, String code, String cause) {
        return at(placement, true, code, cause);
    }

    /** Warnings at a placement's name, for those of its caveats that are no diagnostics already. */
    public List<Diagnostic> warningsAt(Placement placement, List<Caveat> caveats) {
        return caveats.stream()
                .filter(caveat -> !caveat.code().equals(IssueCodes.INVERTED_MAP))
                .map(caveat -> at(placement, false, caveat.code(), caveat.message()))
                .toList();
    }

    private Diagnostic at(Placement placement, boolean error, String code, String cause) {
        INode name = NodeModelUtils.findNodesForFeature(
                        placement.declaration(), ModelPackage.Literals.DECLARATION__NAME)
                .get(0);
        String message = "placement " + Words.quote(placement.name()) + ": " + cause;
        return diagnostic(model, error, code, message, name.getOffset(), name.getLength());
    }

    /** A robot of the model or the library. */
    public Optional<RobotDecl> robot(String name) {
        return robots().filter(robot -> robot.getName().equals(name)).findFirst();
    }

    private Stream<RobotDecl> robots() {
        return Stream.concat(
                Declarations.visible(model, RobotDecl.class).stream(),
                Declarations.library(model.eResource().getResourceSet()).stream());
    }

    private void validate(Model file) {
        XtextResource resource = (XtextResource) file.eResource();
        List<Issue> issues = new ArrayList<>(resource.getResourceServiceProvider()
                .getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl));
        issues.sort(Comparator.comparing(Issue::getOffset));
        for (Issue issue : issues) {
            // The imported file's own errors are listed, so the editor's pointer to them would only repeat.
            boolean error = issue.getSeverity() == Severity.ERROR;
            if (!IssueCodes.IMPORT_HAS_ERRORS.equals(issue.getCode())
                    && (error
                            || Focus.matters(
                                    resource.getEObject(issue.getUriToProblem().fragment())))) {
                diagnostics.add(diagnostic(
                        file, error, issue.getCode(), issue.getMessage(), issue.getOffset(), issue.getLength()));
            }
        }
    }

    private static Diagnostic diagnostic(Model file, boolean error, String code, String message, int at, int length) {
        INode root = NodeModelUtils.getNode(file).getRootNode();
        String text = root.getText();
        var position = NodeModelUtils.getLineAndColumn(root, at);
        int begin = at - position.getColumn() + 1;
        int end = at;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return new Diagnostic(
                error,
                code,
                message,
                Sources.path(file),
                position.getLine(),
                position.getColumn(),
                length,
                text.substring(begin, end));
    }
}
