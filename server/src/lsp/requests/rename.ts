// Rename. A refusal is an error whose message the editor shows.

import * as lsp from "vscode-languageserver";
import { prepareRename, renameAt } from "../../features/rename/rename.ts";
import { workspaceEditOf } from "../edits.ts";
import type { Router } from "../router.ts";

const refusal = (message: string): Error => new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, message);

export function routeRename(router: Router): lsp.ServerCapabilities {
  const { workspace: ofWorkspace, textDocument } = router.session.capabilities;
  const { documentChanges, resourceOperations } = ofWorkspace?.workspaceEdit ?? {};
  const movesFiles = documentChanges && resourceOperations?.includes("rename");

  router.onPoint(lsp.PrepareRenameRequest.type, "rename", ({ workspace, path, offset, places }) => {
    const prepared = prepareRename(workspace, path, offset);
    if ("refusal" in prepared) throw refusal(prepared.refusal);
    return { range: places.range(path, prepared), placeholder: prepared.name };
  });

  router.onPoint(lsp.RenameRequest.type, "rename", function* (context, { newName }) {
    const { workspace, path, offset, places } = context;
    const renamed = yield* renameAt(workspace, path, offset, newName);
    if ("refusal" in renamed) throw refusal(renamed.refusal);
    if (renamed.moves.length > 0 && !movesFiles)
      throw refusal("The file must be renamed too, which this editor cannot do.");
    const edit = workspaceEditOf(renamed.edits, context);
    for (const { from, to } of renamed.moves) {
      edit.documentChanges?.push(lsp.RenameFile.create(places.folder.uriOf(from), places.folder.uriOf(to)));
    }
    return edit;
  });

  return { renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true };
}
