package org.csp.dsl.ide.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.csp.dsl.files.Sources;
import org.csp.dsl.ide.Dependencies;
import org.csp.dsl.ide.Finding;
import org.csp.dsl.ide.Snapshot;
import org.eclipse.lsp4j.PublishDiagnosticsParams;

/** The texts that the client has open, and their diagnostics, which follow each change after a short pause. */
final class OpenDocuments implements AutoCloseable {
    private static final int PAUSE_MILLIS = 150;

    private final Map<String, String> texts = new ConcurrentHashMap<>();
    private final Map<String, Dependencies> dependencies = new ConcurrentHashMap<>();
    private final Set<String> stale = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService checker = Executors.newSingleThreadScheduledExecutor();
    private final Consumer<PublishDiagnosticsParams> publisher;
    private final Consumer<RuntimeException> faults;

    OpenDocuments(Consumer<PublishDiagnosticsParams> publisher, Consumer<RuntimeException> faults) {
        this.publisher = publisher;
        this.faults = faults;
    }

    void put(String uri, String text) {
        texts.put(uri, text);
        stale.add(uri);
        changed(uri);
    }

    void remove(String uri) {
        texts.remove(uri);
        dependencies.remove(uri);
        checker.execute(() -> publisher.accept(new PublishDiagnosticsParams(uri, List.of())));
        changed(uri);
    }

    /** Any file has changed, in the client or on disk. */
    void changed(String uri) {
        // On the checker's thread, so that a check under way has noted its dependencies by then.
        checker.execute(() -> dependencies.forEach((dependent, files) -> {
            if (files.include(path(uri))) {
                stale.add(dependent);
            }
        }));
        checker.schedule(this::checkStale, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Fixes the texts now, and parses them when asked. */
    Supplier<Snapshot> snapshot(String uri) {
        Map<Path, String> open = new HashMap<>();
        texts.forEach((other, text) -> open.put(path(other), text));
        String text = texts.getOrDefault(uri, "");
        return () -> Snapshot.of(path(uri), text, open);
    }

    /** A file's name as the client spells it, if it has the file open. */
    String uri(Path file) {
        return texts.keySet().stream()
                .filter(uri -> Sources.identity(path(uri)).equals(Sources.identity(file)))
                .findFirst()
                .orElse(file.toUri().toString());
    }

    List<Path> paths() {
        return texts.keySet().stream().map(OpenDocuments::path).toList();
    }

    /** A text that is no file yet gets a name in the working folder. */
    static Path path(String uri) {
        try {
            if (uri.startsWith("file:")) {
                return Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString()));
            }
        } catch (IllegalArgumentException notLocal) {
            return unsaved(uri);
        }
        return unsaved(uri);
    }

    @Override
    public void close() {
        checker.shutdownNow();
    }

    private static Path unsaved(String uri) {
        return Path.of(uri.replaceAll("\\W", "_") + ".csp").toAbsolutePath();
    }

    private void checkStale() {
        for (String uri : List.copyOf(stale)) {
            if (stale.remove(uri) && texts.containsKey(uri)) {
                try {
                    check(uri);
                } catch (RuntimeException fault) {
                    faults.accept(fault);
                }
            }
        }
    }

    private void check(String uri) {
        Snapshot snapshot = snapshot(uri).get();
        List<Finding> findings = Finding.in(snapshot);
        dependencies.put(uri, snapshot.dependencies());
        if (!stale.contains(uri)) {
            Messages messages = new Messages(snapshot.text());
            publisher.accept(new PublishDiagnosticsParams(
                    uri, findings.stream().map(messages::diagnostic).toList()));
        }
    }
}
