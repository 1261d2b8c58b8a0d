// The requests that LSP has no word for.

import * as lsp from "vscode-languageserver";
import { printRuby } from "../../ril/print.ts";
import type { Router } from "../router.ts";
import type { Status } from "../status.ts";

const STATUS = new lsp.RequestType<unknown, Status, void>("rubythroat/status");
const RIL = new lsp.RequestType<{ textDocument: lsp.TextDocumentIdentifier }, string | null, void>("rubythroat/ril");

export function routeExtensions(router: Router): lsp.ServerCapabilities {
  router.on(STATUS, () => router.session.status());
  router.onFile(RIL, undefined, ({ workspace, path }) => {
    const file = workspace.fileOf(path);
    return file ? printRuby(file) : null;
  });
  return {};
}
