// "Explain this error": one panel, which shows the report that was last asked about.

import { randomBytes } from "node:crypto";
import { commands, Disposable, Position, Range, Uri, ViewColumn, type WebviewPanel, window } from "vscode";
import type { LanguageClient, TextDocumentPositionParams } from "vscode-languageclient/node";
import type { Explanation } from "../../server/src/features/explain/explanation.ts";
import { type Click, pageOf } from "./explain-page.ts";

interface Answer {
  readonly explanation: Explanation;
  readonly uris: Readonly<Record<string, string>>;
}

export function registerExplain(client: LanguageClient): Disposable {
  let panel: WebviewPanel | undefined;
  let uris = new Map<string, string>();
  let sourceColumn = ViewColumn.One;

  const open = async ({ path, line, character }: Click): Promise<void> => {
    // The page can only name the files that it shows.
    const uri = uris.get(path);
    if (uri === undefined) return;
    const position = new Position(line - 1, character);
    await window.showTextDocument(Uri.parse(uri), {
      viewColumn: sourceColumn,
      selection: new Range(position, position),
    });
  };

  const create = (): WebviewPanel => {
    const options = {
      enableScripts: true,
      enableFindWidget: true,
      retainContextWhenHidden: true,
      localResourceRoots: [],
    };
    const created = window.createWebviewPanel("rubythroat.explain", "", ViewColumn.Beside, options);
    created.webview.onDidReceiveMessage(open);
    created.onDidDispose(() => {
      panel = undefined;
    });
    return created;
  };

  const explain = async (given?: TextDocumentPositionParams): Promise<void> => {
    const editor = window.activeTextEditor;
    const atCursor =
      editor && client.code2ProtocolConverter.asTextDocumentPositionParams(editor.document, editor.selection.active);
    const params = given ?? atCursor;
    const answer = params && (await client.sendRequest<Answer | null>("rubythroat/explain", params));
    if (!answer) {
      void window.showInformationMessage("Rubythroat has no report on this line.");
      return;
    }
    const { explanation } = answer;
    uris = new Map(Object.entries(answer.uris));
    sourceColumn = editor?.viewColumn ?? sourceColumn;
    panel ??= create();
    panel.title = `Explain ${explanation.path.split("/").at(-1)}:${explanation.line}`;
    panel.webview.html = pageOf(explanation, randomBytes(16).toString("hex"));
    panel.reveal();
  };

  return Disposable.from(
    commands.registerCommand("rubythroat.explain", explain),
    new Disposable(() => panel?.dispose()),
  );
}
