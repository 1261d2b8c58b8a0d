// "Show RIL": a read-only view beside the editor that follows the file as it is edited.

import { commands, Disposable, EventEmitter, languages, Uri, ViewColumn, window, workspace } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";

const SCHEME = "rubythroat-ril";

const viewOf = (source: Uri): Uri => Uri.from({ scheme: SCHEME, path: `${source.path}.ril`, query: source.toString() });

export function registerShowRil(client: LanguageClient): Disposable {
  const changes = new EventEmitter<Uri>();
  return Disposable.from(
    changes,
    workspace.registerTextDocumentContentProvider(SCHEME, {
      onDidChange: changes.event,
      provideTextDocumentContent: async (view, token) =>
        (await client.sendRequest<string | null>("rubythroat/ril", { textDocument: { uri: view.query } }, token)) ??
        "# Rubythroat does not read this file as Ruby.\n",
    }),
    workspace.onDidChangeTextDocument(({ document }) => {
      const view = viewOf(document.uri);
      // The client sends the edit from a listener of its own, which must run first.
      if (workspace.textDocuments.some(({ uri }) => uri.scheme === SCHEME && uri.query === view.query))
        setTimeout(() => changes.fire(view));
    }),
    commands.registerCommand("rubythroat.showRil", async () => {
      const source = window.activeTextEditor?.document.uri;
      if (!source || source.scheme === SCHEME) return;
      const view = await languages.setTextDocumentLanguage(await workspace.openTextDocument(viewOf(source)), "ruby");
      await window.showTextDocument(view, { viewColumn: ViewColumn.Beside, preserveFocus: true });
    }),
  );
}
