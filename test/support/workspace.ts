// A workspace made of texts, and its reports as short lines.

import { Workspace } from "../../server/src/workspace/workspace.ts";
import { bundle } from "./bundle.ts";
import { lowerer } from "./lowerer.ts";

export function workspaceOf(files: Record<string, string>, { strict = false } = {}) {
  const workspace = new Workspace({ lowerer, bundle, strict });
  workspace.expectEdits();
  for (const [path, text] of Object.entries(files)) workspace.setText(path, text);
  return workspace;
}

export const lineAt = (text: string, offset: number) => text.slice(0, offset).split("\n").length;

/** Errors and warnings, each as `path:line severity rule`. */
export function reportsOf(workspace: Workspace) {
  return workspace
    .paths()
    .sort()
    .flatMap((path) =>
      workspace
        .findingsOf(path)
        .filter(({ severity }) => severity !== "hint")
        .map(
          ({ start, severity, rule }) => `${path}:${lineAt(workspace.textOf(path) ?? "", start)} ${severity} ${rule}`,
        ),
    );
}
