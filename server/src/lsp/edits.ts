// Edits in the protocol's form.

import type * as lsp from "vscode-languageserver";
import type { Edit } from "../features/analysis.ts";
import type { FolderContext } from "./router.ts";

/** Where the client can check versions, it refuses the edit if a file has changed since. */
export function workspaceEditOf(edits: readonly Edit[], { session, places }: FolderContext): lsp.WorkspaceEdit {
  const byPath = new Map<string, lsp.TextEdit[]>();
  for (const edit of edits) {
    if (!byPath.has(edit.path)) byPath.set(edit.path, []);
    byPath.get(edit.path)?.push({ range: places.range(edit.path, edit), newText: edit.text });
  }
  const { folder } = places;
  if (!session.capabilities.workspace?.workspaceEdit?.documentChanges) {
    return { changes: Object.fromEntries([...byPath].map(([path, own]) => [folder.uriOf(path), own])) };
  }
  return {
    documentChanges: [...byPath].map(([path, own]) => ({
      textDocument: { uri: folder.uriOf(path), version: folder.documents.get(path)?.version ?? null },
      edits: own,
    })),
  };
}
