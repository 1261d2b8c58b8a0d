// The status bar item: whether the server runs, and how far it has come.

import { commands, Disposable, StatusBarAlignment, ThemeColor, window } from "vscode";
import { type LanguageClient, State } from "vscode-languageclient/node";
import { LANGUAGES } from "./client.ts";

interface Status {
  readonly idle: boolean;
  readonly methods: number;
  readonly checked: number;
}

const MENU = [
  { label: "Restart Server", command: "rubythroat.restart" },
  { label: "Show Log", command: "rubythroat.showLog" },
  { label: "Show RIL", command: "rubythroat.showRil" },
  { label: "Open Settings", command: "workbench.action.openSettings", argument: "rubythroat" },
];

export function registerStatusItem(client: LanguageClient): Disposable {
  const item = window.createStatusBarItem("rubythroat.status", StatusBarAlignment.Left);
  item.name = "Rubythroat";
  item.command = "rubythroat.showMenu";

  const show = (icon: string, text: string, tooltip: string): void => {
    item.text = `$(${icon}) Rubythroat${text}`;
    item.tooltip = tooltip;
    item.backgroundColor = icon === "error" ? new ThemeColor("statusBarItem.errorBackground") : undefined;
  };
  const showStatus = ({ idle, methods, checked }: Status): void => {
    const tooltip = `${methods.toLocaleString()} bodies, ${checked.toLocaleString()} checks since the start`;
    if (idle) show("check", `: ${methods.toLocaleString()} methods`, tooltip);
    else show("sync~spin", "", tooltip);
  };
  const showState = (state: State): void => {
    if (state === State.Starting || state === State.Running) show("sync~spin", "", "Starting");
    else show("error", " stopped", "The server is not running. Click to restart it or to read its log.");
  };
  const followEditor = (): void => {
    if (LANGUAGES.includes(window.activeTextEditor?.document.languageId ?? "")) item.show();
    else item.hide();
  };

  showState(State.Starting);
  followEditor();
  return Disposable.from(
    item,
    client.onDidChangeState(({ newState }) => showState(newState)),
    client.onNotification("rubythroat/statusChanged", showStatus),
    window.onDidChangeActiveTextEditor(followEditor),
    commands.registerCommand("rubythroat.showMenu", async () => {
      const choice = await window.showQuickPick(MENU, { title: "Rubythroat" });
      if (choice) await commands.executeCommand(choice.command, choice.argument);
    }),
  );
}
