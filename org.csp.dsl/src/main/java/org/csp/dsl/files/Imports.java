package org.csp.dsl.files;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.csp.dsl.model.Import;
import org.csp.dsl.model.Model;
import org.csp.formats.io.FileException;

/** Follows imports, without recursion. Those that do not load are passed over here and reported by the validator. */
public final class Imports {
    /** The files of one model, itself included. */
    public static final int MAX_FILES = 256;

    private Imports() {}

    public static Model target(Import statement) throws FileException {
        return Sources.load(statement.eResource().getResourceSet(), Sources.resolve(statement, statement.getPath()));
    }

    /** A model and all that it imports, nearest first. It is cut off just past {@link #MAX_FILES}. */
    public static List<Model> closure(Model model) {
        return List.copyOf(importers(model).keySet());
    }

    /** The files by which one model imports another, both included; empty if it does not. */
    public static List<Model> chain(Model from, Model to) {
        Map<Model, Model> importers = importers(from);
        Deque<Model> chain = new ArrayDeque<>();
        for (Model link = importers.containsKey(to) ? to : null;
                link != null;
                link = link == from ? null : importers.get(link)) {
            chain.addFirst(link);
        }
        return List.copyOf(chain);
    }

    /** Each file reached, with the one that first imported it. */
    private static Map<Model, Model> importers(Model model) {
        Map<Model, Model> importers = new LinkedHashMap<>(Map.of(model, model));
        Deque<Model> pending = new ArrayDeque<>(List.of(model));
        while (!pending.isEmpty() && importers.size() <= MAX_FILES) {
            Model importer = pending.remove();
            for (Model target : direct(importer)) {
                if (importers.putIfAbsent(target, importer) == null) {
                    pending.add(target);
                }
            }
        }
        return importers;
    }

    private static List<Model> direct(Model model) {
        return Memo.of(
                model,
                Imports.class,
                () -> model.getImports().stream()
                        .filter(statement -> statement.getPath() != null)
                        .flatMap(statement -> loadable(statement).stream())
                        .toList());
    }

    private static Optional<Model> loadable(Import statement) {
        try {
            return Optional.of(target(statement));
        } catch (FileException reportedByTheValidator) {
            return Optional.empty();
        }
    }
}
