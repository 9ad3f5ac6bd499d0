package org.csp.dsl.ide;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.csp.dsl.Diagnostic;
import org.csp.dsl.ModelFile;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Imports;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.PlacementDecl;
import org.csp.formats.io.FileException;
import org.csp.formats.io.InputFiles;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A checked model with its imports, as it stood when a picture was made of it. Gestures on the picture become changes to
 * its text. One thread may use it at a time.
 */
public final class Draft {
    private final Path file;
    private final Model model;
    private final ModelFile checked;
    private final Map<Path, String> texts = new LinkedHashMap<>();
    private final List<String> words = new ArrayList<>();

    /** When each map or other input was written. */
    private final Map<Path, String> stamps = new LinkedHashMap<>();

    /** The imports that have no placement. */
    private final Set<Path> parts = new HashSet<>();

    private Draft(Path file, Model model) {
        this.file = file;
        this.model = model;
        checked = new ModelFile(model);
        for (Model part : Imports.closure(model)) {
            texts.put(Sources.path(part), Snapshot.text(part));
            if (part != model && Declarations.in(part, PlacementDecl.class).isEmpty()) {
                parts.add(Sources.path(part));
            }
            for (ILeafNode token : NodeModelUtils.getNode(part).getRootNode().getLeafNodes()) {
                if (!token.isHidden()) {
                    words.add(token.getText());
                }
            }
        }
    }

    /** {@code open} holds the texts in editors; any other file is read from disk. */
    public static Draft of(Path file, Map<Path, String> open) throws FileException {
        Draft draft = new Draft(file, Snapshot.of(file, open).model());
        for (Path input : draft.checked.hasErrors() ? List.<Path>of() : draft.checked.questionInputs()) {
            if (!draft.texts.containsKey(input)) {
                draft.stamps.put(input, stamp(input));
            }
        }
        return draft;
    }

    public Model model() {
        return model;
    }

    public ModelFile checked() {
        return checked;
    }

    /** The text of the model and of each import, by {@link Sources#identity}. */
    public Map<Path, String> texts() {
        return Map.copyOf(texts);
    }

    /** Whether a file is an import that has no placement of its own. Any thread may ask. */
    public boolean hasPart(Path other) {
        return parts.contains(Sources.identity(other));
    }

    public Optional<Diagnostic> firstError() {
        return checked.diagnostics().stream().filter(Diagnostic::error).findFirst();
    }

    /** Whether only blanks and comments differ, and no map or other input has been written in between. */
    public boolean meansTheSameAs(Draft other) {
        return words.equals(other.words) && stamps.equals(other.stamps);
    }

    /** The same for drafts that {@link #meansTheSameAs mean the same}, also after their folder has moved. It can be stored. */
    public String digest() {
        String meaning = String.join("\0", words) + stamps.values();
        return UUID.nameUUIDFromBytes(meaning.getBytes(StandardCharsets.UTF_8)).toString();
    }

    /** Whether reading the model again would give the same. It must have no errors. */
    public boolean isCurrent(Map<Path, String> open) throws FileException {
        Map<Path, String> edited = new HashMap<>();
        open.forEach((path, text) -> edited.put(Sources.identity(path), text));
        for (Map.Entry<Path, String> part : texts.entrySet()) {
            Path path = part.getKey();
            if (!Files.exists(path)
                    || !part.getValue().equals(edited.containsKey(path) ? edited.get(path) : InputFiles.text(path))) {
                return false;
            }
        }
        return stamps.entrySet().stream()
                .allMatch(input -> stamp(input.getKey()).equals(input.getValue()));
    }

    /**
     * Tries edits to the file that an element stands in, which may be an imported one.
     *
     * @throws Refusal if the model has an error, before the edits or after them
     */
    public Change change(EObject element, List<Edit> edits) throws Refusal {
        requireNoError("the model has an error, so nothing was changed: ");
        Path target = Sources.path(element);
        if (!texts.containsKey(target)) {
            throw new Refusal("this is built in, so it cannot be changed; copy it into your model first");
        }
        Map<Path, String> changed = new HashMap<>(texts);
        changed.put(target, Edit.apply(Snapshot.text(element), edits));
        try {
            Draft result = of(file, changed);
            result.requireNoError("nothing was changed, as this would be an error: ");
            return new Change(target, edits, texts(), result);
        } catch (FileException unreadable) {
            throw new Refusal(unreadable.getMessage());
        }
    }

    private static String stamp(Path input) {
        return input.toFile().lastModified() + " " + input.toFile().length();
    }

    private void requireNoError(String lead) throws Refusal {
        Optional<Diagnostic> error = firstError();
        if (error.isPresent()) {
            throw new Refusal(lead + error.get().message());
        }
    }
}
