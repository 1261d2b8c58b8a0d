// The language client. The server runs on VS Code's own Node, so nothing else need be installed.

import { type ExtensionContext, extensions, type LogOutputChannel, workspace } from "vscode";
import { DidChangeConfigurationNotification, LanguageClient, TransportKind } from "vscode-languageclient/node";

export const LANGUAGES = ["ruby", "erb", "rbs"];

const RUBY_LSP = "Shopify.ruby-lsp";
/** VS Code lists the answers of two extensions to these side by side. It merges or picks among the others. */
const DUPLICATED_BY_RUBY_LSP = ["documentSymbols", "workspaceSymbols"];

export function createClient(context: ExtensionContext, log: LogOutputChannel): LanguageClient {
  const client = new LanguageClient(
    "rubythroat",
    "Rubythroat",
    { module: context.asAbsolutePath("server/rubythroat.js"), args: ["lsp"], transport: TransportKind.stdio },
    {
      documentSelector: [
        ...LANGUAGES.flatMap((language) => ["file", "untitled"].map((scheme) => ({ language, scheme }))),
        // Other extensions give templates languages of their own, such as `html.erb`.
        { scheme: "file", pattern: "**/*.erb" },
      ],
      outputChannel: log,
      initializationOptions: settings,
      middleware: { workspace: { configuration: ({ items }) => items.map(settings) } },
    },
  );
  client.registerFeature({
    // Asks for the notifications that the status item shows.
    fillClientCapabilities: (capabilities) => {
      capabilities.experimental = { rubythroat: true };
    },
    initialize: () => {},
    getState: () => ({ kind: "static" }),
    clear: () => {},
  });
  const tellServer = (): void => {
    if (client.isRunning()) void client.sendNotification(DidChangeConfigurationNotification.type, { settings: null });
  };
  context.subscriptions.push(
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration("rubythroat") && tellServer()),
    extensions.onDidChange(tellServer),
  );
  return client;
}

export async function restart(client: LanguageClient): Promise<void> {
  // A server that does not answer the request to stop is killed, which is what the user asked for.
  if (client.isRunning()) await client.stop().catch(() => {});
  await client.start();
}

function settings(): object {
  const section = workspace.getConfiguration("rubythroat");
  const defers = section.get("deferToRubyLsp") && extensions.getExtension(RUBY_LSP);
  const disabledFeatures = [
    ...section.get<string[]>("disabledFeatures", []),
    ...(defers ? DUPLICATED_BY_RUBY_LSP : []),
  ];
  return { ...JSON.parse(JSON.stringify(section)), disabledFeatures };
}
