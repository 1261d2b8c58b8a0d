// `rubythroat lsp`: the life of a connection, and the notifications that keep the session in step with the editor.

import * as lsp from "vscode-languageserver";
import { createConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { version } from "../../../package.json";
import { WATCHED_GLOB } from "../host/project.ts";
import { handOverLargeWorkspaces } from "./handover.ts";
import { routeActions } from "./requests/actions.ts";
import { routeAssistance } from "./requests/assistance.ts";
import { routeDiagnostics } from "./requests/diagnostics.ts";
import { routeExplain } from "./requests/explain.ts";
import { routeExtensions } from "./requests/extensions.ts";
import { routeNavigation } from "./requests/navigation.ts";
import { routeHierarchies, routeSymbols } from "./requests/outline.ts";
import { routeRename } from "./requests/rename.ts";
import { Router } from "./router.ts";
import { Session } from "./session.ts";
import { filesOf, foldersOf } from "./uris.ts";

/** Each registers its requests, and gives the capabilities that they stand for. */
const ROUTES = [
  routeDiagnostics,
  routeAssistance,
  routeNavigation,
  routeRename,
  routeSymbols,
  routeHierarchies,
  routeActions,
  routeExplain,
  routeExtensions,
];

/** The process ends when the client says so, closes the pipe or dies. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout, { messageStrategy: handOverLargeWorkspaces() });
  // Standard output is the protocol's alone.
  console.log = console.error;
  connection.onInitialize((params) => {
    const session = new Session(connection, params.capabilities ?? {});
    const router = new Router(session);
    process.stdin.on("data", () => session.scheduler.interrupt());
    process.on("uncaughtException", (error) => session.noteFailure(error));
    connection.onShutdown(() => router.end());
    followDocuments(session);
    followWorkspace(session, params);
    const capabilities: lsp.ServerCapabilities = {
      textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    };
    for (const route of ROUTES) Object.assign(capabilities, route(router));
    capabilities.executeCommandProvider = { commands: router.commandNames };
    return { capabilities, serverInfo: { name: "rubythroat", version } };
  });
  connection.listen();
}

function followDocuments(session: Session): void {
  const { connection } = session;
  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) =>
    session.openDocument(TextDocument.create(uri, languageId, version, text)),
  );
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) =>
    session.changeDocument(uri, contentChanges, version),
  );
  connection.onDidCloseTextDocument(({ textDocument }) => session.closeDocument(textDocument.uri));
}

function followWorkspace(session: Session, params: lsp.InitializeParams): void {
  const { initializationOptions } = params;
  const { connection, capabilities } = session;
  const ignore = (): void => {};
  const configure = async (sent: unknown): Promise<void> => {
    const asked = capabilities.workspace?.configuration
      ? await connection.workspace.getConfiguration("rubythroat").catch(ignore)
      : null;
    session.configure(initializationOptions, sent, asked);
  };

  connection.onInitialized(() => {
    session.configure(initializationOptions);
    session.setWorkspaceFolders(foldersOf(params));
    if (capabilities.workspace?.configuration) void configure(null);
    if (session.clientWatches) {
      const watchers = [{ globPattern: WATCHED_GLOB }];
      connection.client.register(lsp.DidChangeWatchedFilesNotification.type, { watchers }).catch(ignore);
    }
  });
  connection.onDidChangeConfiguration(({ settings }) => configure(settings));
  connection.onDidChangeWatchedFiles(({ changes }) => session.noteChangesOnDisk(filesOf(changes)));
  connection.onNotification(lsp.DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
    const removed = filesOf(event.removed);
    const kept = session.workspaceFolders.filter((folder) => !removed.includes(folder));
    session.setWorkspaceFolders([...kept, ...filesOf(event.added)]);
  });
}
