// An LSP client for tests. It runs the built server as a child process.

import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection, type MessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { builtCommand } from "./built.ts";
import { writeFiles } from "./scratch.ts";

const didChangeWatchedFiles = { dynamicRegistration: true };
/** Both promise to report changes on disk, as `changeOnDisk` does. */
export const PUSHING = { workspace: { didChangeWatchedFiles } };
export const PULLING = {
  textDocument: { diagnostic: {} },
  workspace: { diagnostics: { refreshSupport: true }, didChangeWatchedFiles },
};

export class LspClient {
  readonly process: ChildProcess;
  readonly connection: MessageConnection;
  /** Every request and notification from the server, in order. */
  readonly received: { method: string; params }[] = [];
  /** The last diagnostics pushed for each URI. */
  readonly pushed = new Map();
  /** The answer to `workspace/configuration`. */
  settings = {};
  private readonly documents = new Map<string, TextDocument>();

  constructor(
    readonly root: string,
    nodeOptions: string[] = [],
    errors: "inherit" | "pipe" = "inherit",
  ) {
    const child = spawn(process.execPath, [...nodeOptions, builtCommand, "lsp", "--stdio"], {
      cwd: root,
      stdio: ["pipe", "pipe", errors],
    });
    this.process = child;
    this.connection = createMessageConnection(child.stdout, child.stdin);
    this.connection.onNotification((method, params) => {
      this.received.push({ method, params });
      if (method === "textDocument/publishDiagnostics") this.pushed.set(params.uri, params.diagnostics);
    });
    this.connection.onUnhandledProgress((params) => this.received.push({ method: "$/progress", params }));
    this.connection.onRequest((method, params) => {
      this.received.push({ method, params });
      return method === "workspace/configuration" ? params.items.map(() => this.settings) : null;
    });
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  /** The parameters of each message of one method from the server. */
  all(method: string) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  /** The internal errors that the server has logged. */
  get failures(): string[] {
    return this.all("window/logMessage").flatMap(({ type, message }) => (type === 1 ? [message] : []));
  }

  async initialize(capabilities: object = PUSHING, params = {}) {
    const rootUri = pathToFileURL(this.root).href;
    const workspaceFolders = [{ uri: rootUri, name: "project" }];
    const defaults = { processId: process.pid, rootUri, workspaceFolders, capabilities };
    const result = await this.request("initialize", { ...defaults, ...params });
    await this.notify("initialized", {});
    return result;
  }

  /** `file` is a path under the root, an absolute path or a URI. */
  uri(file: string): string {
    return /^[a-z]{2,}:/.test(file) ? file : pathToFileURL(path.resolve(this.root, file)).href;
  }

  request(method: string, params = {}, ...token) {
    return this.connection.sendRequest(method, params, ...token);
  }

  notify(method: string, params = {}) {
    return this.connection.sendNotification(method, params);
  }

  open(file: string, text = fs.readFileSync(path.resolve(this.root, file), "utf8"), languageId = "ruby") {
    const uri = this.uri(file);
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    return this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
  }

  close(file: string) {
    this.documents.delete(this.uri(file));
    return this.notify("textDocument/didClose", { textDocument: { uri: this.uri(file) } });
  }

  document(file: string): TextDocument {
    return this.documents.get(this.uri(file));
  }

  /** Replaces the text between two offsets of an open file, as an incremental change. */
  edit(file: string, start: number, end: number, text: string) {
    const document = this.document(file);
    const contentChanges = [{ range: { start: document.positionAt(start), end: document.positionAt(end) }, text }];
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri: document.uri, version: document.version };
    return this.notify("textDocument/didChange", { textDocument, contentChanges });
  }

  replace(file: string, before: string, after: string) {
    const start = this.offsetOf(file, before);
    return this.edit(file, start, start + before.length, after);
  }

  /** Request parameters for a place in an open file: an offset, the start of a snippet, or the `‸` in the snippet. */
  at(file: string, where: number | string) {
    const offset =
      typeof where === "number" ? where : this.offsetOf(file, where.replace("‸", "")) + Math.max(0, where.indexOf("‸"));
    return { textDocument: { uri: this.uri(file) }, position: this.document(file).positionAt(offset) };
  }

  /** Changes files on disk, null deleting one, and tells the server as a file watcher would. */
  changeOnDisk(files: Record<string, string | null>) {
    const changes = Object.entries(files).map(([name, text]) => {
      const existed = fs.existsSync(path.join(this.root, name));
      if (text === null) fs.rmSync(path.join(this.root, name), { recursive: true });
      else writeFiles(this.root, { [name]: text });
      return { uri: this.uri(name), type: text === null ? 3 : existed ? 2 : 1 };
    });
    return this.notify("workspace/didChangeWatchedFiles", { changes });
  }

  async pull(file: string) {
    return (await this.request("textDocument/diagnostic", { textDocument: { uri: this.uri(file) } })).items;
  }

  /** The server answers once it has checked all. */
  async pullAll() {
    return (await this.request("workspace/diagnostic", { previousResultIds: [] })).items;
  }

  /** Waits until the server has done all its work, and gives its status. */
  async settled() {
    for (;;) {
      const status = await this.request("rubythroat/status");
      if (status.idle) return status;
      await this.pullAll();
    }
  }

  /** Gives the exit code. */
  async stop(): Promise<number | null> {
    if (this.process.exitCode !== null || this.process.signalCode !== null) return this.process.exitCode;
    const exited = once(this.process, "exit");
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    return (await exited)[0];
  }

  private offsetOf(file: string, snippet: string): number {
    const offset = this.document(file).getText().indexOf(snippet);
    if (offset < 0) throw new Error(`${file} does not contain ${JSON.stringify(snippet)}`);
    return offset;
  }
}
