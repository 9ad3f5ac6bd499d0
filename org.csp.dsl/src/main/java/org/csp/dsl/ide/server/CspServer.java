package org.csp.dsl.ide.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/**
 * The language server. Xtext's own would index and generate from every model in the client's folders, and would miss
 * a changed map; a model names all that it depends on, so this one needs no index.
 */
public final class CspServer implements LanguageServer {
    private final OpenDocuments documents = new OpenDocuments(
            diagnostics -> client().publishDiagnostics(diagnostics),
            fault -> client().logMessage(new MessageParams(MessageType.Error, "internal fault: " + fault)));
    private final DocumentService service = new DocumentService(documents);
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private volatile @Nullable LanguageClient client;
    private volatile boolean shutDown;
    private boolean watchesFiles;

    private CspServer() {}

    /** Serves one client until it says "exit" or goes away. True unless it said so without a "shutdown" first. */
    public static boolean serve(InputStream in, OutputStream out) {
        CspServer server = new CspServer();
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(server, in, out, threads, null);
            server.client = launcher.getRemoteProxy();
            Future<Void> listening = launcher.startListening();
            threads.execute(() -> server.ended.complete(endsWell(listening)));
            return server.ended.join();
        } finally {
            server.documents.close();
            threads.shutdownNow();
        }
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional<ClientCapabilities> abilities = Optional.ofNullable(params.getCapabilities());
        watchesFiles = abilities
                .map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
        service.configure(
                folders(params),
                abilities
                        .map(ClientCapabilities::getTextDocument)
                        .map(TextDocumentClientCapabilities::getCompletion)
                        .map(CompletionCapabilities::getCompletionItem)
                        .map(CompletionItemCapabilities::getSnippetSupport)
                        .orElse(false));
        return CompletableFuture.completedFuture(new InitializeResult(capabilities(), new ServerInfo("csp")));
    }

    @Override
    public void initialized(InitializedParams params) {
        if (watchesFiles) {
            FileSystemWatcher all = new FileSystemWatcher(Either.forLeft("**/*"));
            Registration files = new Registration(
                    "files",
                    "workspace/didChangeWatchedFiles",
                    new DidChangeWatchedFilesRegistrationOptions(List.of(all)));
            client().registerCapability(new RegistrationParams(List.of(files)));
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(shutDown);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // There is nothing to trace.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return service;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new Workspace();
    }

    private LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    /** Some clients still give only the root that the protocol has deprecated. */
    @SuppressWarnings("deprecation")
    private static List<Path> folders(InitializeParams params) {
        Stream<String> uris = params.getWorkspaceFolders() == null
                ? Stream.ofNullable(params.getRootUri())
                : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri);
        return uris.map(OpenDocuments::path).toList();
    }

    private static ServerCapabilities capabilities() {
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(TextDocumentSyncKind.Full);
        offered.setCompletionProvider(new CompletionOptions(false, List.of("\"", "/")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setCodeActionProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setRenameProvider(new RenameOptions(true));
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Messages.TOKEN_TYPES, List.of()), true));
        return offered;
    }

    private static boolean endsWell(Future<Void> listening) {
        try {
            listening.get();
            return true;
        } catch (InterruptedException | ExecutionException broken) {
            return false;
        }
    }

    private final class Workspace implements WorkspaceService {
        @Override
        public void didChangeConfiguration(DidChangeConfigurationParams params) {
            // There are no settings.
        }

        @Override
        public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
            params.getChanges().forEach(change -> documents.changed(change.getUri()));
        }
    }
}
