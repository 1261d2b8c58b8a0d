// Installs a fresh .vsix in a real VS Code (code-server), and drives its window with Chromium, all on the loopback address.

import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { type Browser, chromium, type Locator, type Page } from "playwright-core";
import { vi } from "vitest";
import { repositoryRoot } from "../support/built.ts";
import { type Files, writeFiles } from "../support/scratch.ts";

const CACHE = process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), ".cache");
const INSTALLED = process.env.RUBYTHROAT_VSCODE ?? path.join(CACHE, "rubythroat-vscode");
const NODE = path.join(INSTALLED, "node/bin/node");
const ENTRY = path.join(INSTALLED, "node_modules/code-server/out/node/entry.js");

export const PATIENCE_MS = 90_000;
const MENU_MS = 10_000;

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.tips.enabled": false,
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "editor.quickSuggestions": { other: "off" },
  "editor.stickyScroll.enabled": false,
  "editor.hover.above": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
};

const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export class VsCode {
  page: Page;
  private readonly scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "rubythroat-vscode-")));
  readonly project = path.join(this.scratch, "shop");
  private server?: ChildProcess;
  private browser?: Browser;

  /** The folder is opened untrusted, in Restricted Mode. */
  async start(files: Files): Promise<void> {
    execFileSync("bash", [path.join(import.meta.dirname, "install-vscode.sh")], { stdio: "inherit" });
    writeFiles(this.project, files);
    writeFiles(this.scratch, { "data/User/settings.json": JSON.stringify(SETTINGS) });
    const vsix = path.join(this.scratch, "rubythroat.vsix");
    execFileSync("npm", ["run", "vsix", "--", vsix], { cwd: repositoryRoot });

    const home = path.join(this.scratch, "home");
    // There is no Node and no Ruby on this path: the extension must bring all that it needs.
    const env = { PATH: home, HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home, EXTENSIONS_GALLERY: "{}" };
    const command = [ENTRY, `--user-data-dir=${this.scratch}/data`, `--extensions-dir=${this.scratch}/extensions`];
    execFileSync(NODE, [...command, "--install-extension", vsix], { env, stdio: "pipe" });
    const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-proxy"];
    this.server = spawn(NODE, [...command, "--bind-addr=127.0.0.1:0", "--auth=none", ...quiet], {
      env,
      detached: true,
    });
    const address = await addressOf(this.server);

    this.browser = await chromium.launch({ executablePath: "/usr/bin/chromium", args: OFFLINE });
    this.page = await this.browser.newPage({ viewport: { width: 1000, height: 560 } });
    this.page.setDefaultTimeout(PATIENCE_MS);
    await this.page.goto(`${address}/?folder=${encodeURIComponent(this.project)}`);
    await this.page.locator(".explorer-folders-view .monaco-list-row").first().waitFor();
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    // On SIGTERM, code-server restarts its file watcher.
    if (this.server?.pid) process.kill(-this.server.pid, "SIGKILL");
    fs.rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }

  /** The text of the editor that has the focus. */
  get editor(): Locator {
    return this.page.locator(".editor-group-container.active .editor-instance .view-lines").first();
  }

  async openFile(file: string): Promise<void> {
    await this.pick(file, path.basename(file));
    await this.page
      .locator(`.editor-group-container.active .monaco-editor[data-uri$="${file}"] .view-line`)
      .first()
      .waitFor();
  }

  async runCommand(title: string): Promise<void> {
    await this.pick(`>${title}`, title);
  }

  async goTo(line: number, column: number): Promise<void> {
    await this.pick(`:${line}:${column}`, `${line}`);
  }

  /**
   * VS Code also asks for code actions by itself, 250 ms after the cursor or a report moves. It drops the menu if that
   * answer comes together with the command's, or if the command's takes half a second more. A user then asks again.
   */
  async openQuickFixes(): Promise<void> {
    const ask = async () => {
      await this.runCommand("Quick Fix...");
      await this.page.locator(".action-widget .monaco-list-row.focused").waitFor({ timeout: MENU_MS });
    };
    await vi.waitFor(ask, { timeout: PATIENCE_MS });
  }

  /** Saves a picture of the window in the folder that RUBYTHROAT_SCREENSHOTS names, if it is set. */
  async screenshot(name: string): Promise<void> {
    const folder = process.env.RUBYTHROAT_SCREENSHOTS;
    if (folder) await this.page.screenshot({ path: path.join(folder, `${name}.png`) });
  }

  private async pick(query: string, label: string): Promise<void> {
    await this.page.keyboard.press("Escape");
    await this.page.keyboard.press("Control+P");
    await this.page.locator(".quick-input-box input").fill(query);
    await this.page.locator(".quick-input-list .monaco-list-row.focused", { hasText: label }).waitFor();
    await this.page.keyboard.press("Enter");
  }
}

function addressOf(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = "";
    const read = (chunk) => {
      output += chunk;
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(output);
      if (address) resolve(address[0]);
    };
    server.stdout.on("data", read);
    server.stderr.on("data", read);
    server.on("exit", () => reject(new Error(`code-server ended before it listened:\n${output}`)));
  });
}
