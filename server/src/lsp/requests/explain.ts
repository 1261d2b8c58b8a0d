// "Explain this error": as data for the VS Code view, and as a text file for other editors.

import fs from "node:fs";
import os from "node:os";
import nodePath from "node:path";
import * as lsp from "vscode-languageserver";
import { type Explanation, explain, filesOf, isExplainable } from "../../features/explain/explanation.ts";
import { explanationLines } from "../../features/explain/text.ts";
import type { Task } from "../../features/task.ts";
import { touches } from "../../features/text.ts";
import type { FileContext, Router } from "../router.ts";
import type { Session } from "../session.ts";
import { uriOfFile } from "../uris.ts";

interface Explained {
  readonly explanation: Explanation;
  readonly uris: Record<string, string>;
}

const EXPLAIN = new lsp.RequestType<lsp.TextDocumentPositionParams, Explained | null, void>("rubythroat/explain");
const AS_TEXT = "rubythroat.explainAsText";
/** The extension's own command. */
const IN_VIEW = "rubythroat.explain";

export function explainCommand(session: Session, at: lsp.TextDocumentPositionParams): lsp.Command {
  return { title: "Explain this error", command: session.isOwnClient ? IN_VIEW : AS_TEXT, arguments: [at] };
}

/** The report at the position, or else the first on its line. */
function* explanationAt(
  { reporter, project, analysis, path, places }: FileContext,
  position: lsp.Position,
): Task<Explanation | null> {
  yield* reporter.reportOf(project, path);
  const document = places.documentOf(path);
  const all = analysis.diagnosticsOf(path).filter(isExplainable);
  const diagnostic =
    all.findLast((each) => touches(each, document.offsetAt(position))) ??
    all.find(({ start }) => document.positionAt(start).line === position.line);
  return diagnostic ? explain(analysis.workspace, diagnostic) : null;
}

let folder: string | null = null;
let count = 0;

/** The file lasts as long as the server, and only its owner can read it. */
function writeTemporary(text: string): string {
  if (folder === null) {
    const made = fs.mkdtempSync(nodePath.join(os.tmpdir(), "rubythroat-"));
    process.on("exit", () => fs.rmSync(made, { recursive: true, force: true }));
    folder = made;
  }
  const file = nodePath.join(folder, `explanation-${++count}.txt`);
  fs.writeFileSync(file, text);
  return file;
}

export function routeExplain(router: Router): lsp.ServerCapabilities {
  const { connection, capabilities } = router.session;

  router.onFile(EXPLAIN, undefined, function* (context, { position }) {
    const explanation = yield* explanationAt(context, position);
    if (!explanation) return null;
    const uris = Object.fromEntries(filesOf(explanation).map((path) => [path, context.places.folder.uriOf(path)]));
    return { explanation, uris };
  });

  router.onCommand<lsp.TextDocumentPositionParams>(AS_TEXT, async (at, token) => {
    const asked = { method: AS_TEXT, uri: at?.textDocument?.uri, token };
    const explanation = await router.inFile(asked, (context) => explanationAt(context, at.position));
    const message = explanation ? explanationLines(explanation).join("\n") : "There is no report to explain here.";
    if (explanation && capabilities.window?.showDocument?.support) {
      await connection.window.showDocument({ uri: uriOfFile(writeTemporary(`${message}\n`)), takeFocus: true });
    } else await connection.sendNotification(lsp.ShowMessageNotification.type, { type: lsp.MessageType.Info, message });
  });
  return {};
}
