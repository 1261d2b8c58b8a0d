// The extension's entry point. It starts the bundled server and adds what LSP has no word for.

import { commands, type ExtensionContext, window } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { createClient, restart } from "./client.ts";
import { registerExplain } from "./explain-view.ts";
import { registerShowRil } from "./show-ril.ts";
import { registerStatusItem } from "./status-item.ts";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel("Rubythroat", { log: true });
  const created = createClient(context, log);
  client = created;
  context.subscriptions.push(
    log,
    commands.registerCommand("rubythroat.restart", () => restart(created)),
    commands.registerCommand("rubythroat.showLog", () => log.show()),
    registerStatusItem(created),
    registerShowRil(created),
    registerExplain(created),
  );
  await created.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
