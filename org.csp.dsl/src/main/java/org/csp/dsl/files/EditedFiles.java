package org.csp.dsl.files;

import com.google.inject.Injector;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.jspecify.annotations.Nullable;

/** The files as an editor sees them at one moment: unsaved texts stand in for what is on disk. */
public final class EditedFiles extends XtextResourceSet {
    private final Injector language;
    private final Map<Path, String> unsaved = new HashMap<>();
    private final Set<Path> used = new HashSet<>();

    public EditedFiles(Injector language, Map<Path, String> texts) {
        this.language = language;
        texts.forEach((file, text) -> unsaved.put(Sources.identity(file), text));
    }

    /** Every file that a model here has named so far, whether it exists or not. */
    public Set<Path> used() {
        return Set.copyOf(used);
    }

    Injector language() {
        return language;
    }

    @Nullable
    String unsaved(Path file) {
        return unsaved.get(file);
    }

    void noteUse(Path file) {
        used.add(file);
    }
}
