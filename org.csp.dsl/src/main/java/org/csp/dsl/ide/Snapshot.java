package org.csp.dsl.ide;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.csp.dsl.CspStandaloneSetup;
import org.csp.dsl.files.EditedFiles;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.Model;
import org.csp.formats.io.FileException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;

/**
 * A model as it stands at one moment, which is what every editor service works on. Imports and maps are read when first
 * needed, and never again, so a change to any file calls for a new snapshot. One thread may use it at a time.
 */
public final class Snapshot {
    private final EditedFiles files;
    private final Model model;

    private Snapshot(EditedFiles files, Model model) {
        this.files = files;
        this.model = model;
    }

    /** {@code open} holds the texts in editors; any other file is read from disk. */
    public static Snapshot of(Path file, Map<Path, String> open) throws FileException {
        EditedFiles files = new EditedFiles(Language.INJECTOR, open);
        return new Snapshot(files, Sources.load(files, file));
    }

    /** A text that is being edited, beside the other open ones. */
    public static Snapshot of(Path file, String text, Map<Path, String> open) {
        Map<Path, String> texts = new LinkedHashMap<>(open);
        texts.remove(file);
        texts.put(file, text);
        try {
            return of(file, texts);
        } catch (FileException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** A text on its own, for services that follow no import. */
    public static Snapshot of(String text) {
        return of(Path.of("untitled.csp"), text, Map.of());
    }

    public Model model() {
        return model;
    }

    public String text() {
        return text(model);
    }

    /** The files that the services have needed so far. */
    public Dependencies dependencies() {
        return new Dependencies(files.used());
    }

    XtextResource resource() {
        return (XtextResource) model.eResource();
    }

    Iterable<ILeafNode> tokens() {
        return resource().getParseResult().getRootNode().getLeafNodes();
    }

    /** Another file, as of the same moment. */
    Model load(Path file) throws FileException {
        return Sources.load(files, file);
    }

    static String text(EObject element) {
        return ((XtextResource) element.eResource())
                .getParseResult()
                .getRootNode()
                .getText();
    }

    static <T> T service(Class<T> type) {
        return Language.INJECTOR.getInstance(type);
    }

    private static final class Language {
        static final Injector INJECTOR = create();

        private static Injector create() {
            CspStandaloneSetup.injector();
            return new CspIdeSetup().createInjector();
        }
    }
}
