// The state of one connection: its folders, its open documents, and the background work that they need.

import type { FSWatcher } from "chokidar";
import type { ClientCapabilities, Connection } from "vscode-languageserver";
import { TextDocument, type TextDocumentContentChangeEvent } from "vscode-languageserver-textdocument";
import { kindByName } from "../host/file-kinds.ts";
import { Publisher } from "./diagnostics.ts";
import { Folder } from "./folder.ts";
import { Reporter } from "./reporter.ts";
import { type Home, homeOfLoneText, marksRoot, Roots } from "./roots.ts";
import { Scheduler } from "./scheduler.ts";
import { DEFAULT_SETTINGS, readSettings, type Settings } from "./settings.ts";
import { type Status, StatusFeed } from "./status.ts";
import { canonicalUri, fileOfUri } from "./uris.ts";
import { watchProject } from "./watcher.ts";

/** A file of a folder, open or not. */
export interface Subject {
  readonly reporter: Reporter;
  readonly path: string;
}

const LANGUAGES = /^(ruby|rbs|erb|eruby|html[.+-]erb|gemfile)$/i;

export class Session {
  settings: Settings = DEFAULT_SETTINGS;
  readonly publisher: Publisher;
  readonly scheduler = new Scheduler({
    step: () => this.step(),
    isUrgent: () => this.allReporters.some(({ isUrgent }) => isUrgent),
    onIdle: () => this.noteIdle(),
  });
  private readonly feed: StatusFeed;
  private roots = new Roots([]);
  /** By the key of their folder's home. */
  private readonly reporters = new Map<string, Reporter>();
  /** By canonical URI. */
  private readonly open = new Map<string, Subject & { readonly document: TextDocument }>();
  private readonly watchers = new Map<Folder, Promise<FSWatcher>>();
  private readonly awaitingIdle: (() => void)[] = [];
  /** Those of folders that were dropped. */
  private retiredChecks = 0;

  constructor(
    readonly connection: Connection,
    readonly capabilities: ClientCapabilities,
  ) {
    this.publisher = new Publisher(connection, capabilities);
    this.feed = new StatusFeed(connection, capabilities, () => this.status());
  }

  get clientWatches(): boolean {
    return this.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration === true;
  }

  /** Whether the client is Rubythroat's VS Code extension. */
  get isOwnClient(): boolean {
    return this.capabilities.experimental?.rubythroat === true;
  }

  get workspaceFolders(): readonly string[] {
    return this.roots.workspaceFolders;
  }

  get allReporters(): Reporter[] {
    return [...this.reporters.values()];
  }

  status(): Status {
    const folders = this.allReporters.map(({ folder }) => folder);
    const sum = (count: (folder: Folder) => number): number => folders.reduce((all, each) => all + count(each), 0);
    return {
      idle: this.scheduler.isIdle && folders.every(({ loading }) => !loading),
      methods: sum(({ project }) => project?.workspace.counters.methods ?? 0),
      checked: this.retiredChecks + sum(({ checked }) => checked),
    };
  }

  whenIdle(): Promise<void> {
    return this.status().idle ? Promise.resolve() : new Promise((resolve) => this.awaitingIdle.push(resolve));
  }

  configure(...layers: readonly unknown[]): void {
    const before = this.settings;
    const { settings, complaints } = readSettings(...layers);
    this.settings = settings;
    for (const complaint of complaints) this.complain(complaint);
    if (JSON.stringify(settings) === JSON.stringify(before)) return;
    for (const reporter of this.reporters.values()) {
      if (settings.strict !== before.strict) reporter.folder.reload();
      reporter.relist();
    }
    this.feed.noteChangeElsewhere();
    this.scheduler.wake();
  }

  /** Also to be called when the roots on disk may have moved. */
  setWorkspaceFolders(folders: readonly string[]): void {
    this.roots = new Roots(folders);
    for (const home of this.roots.workspaceHomes()) this.reporterAt(home);
    for (const [key, { reporter, path, document }] of this.open) {
      if (this.homeOf(document.uri).key === reporter.folder.home.key) continue;
      reporter.folder.close(path);
      this.place(key, document);
    }
    for (const reporter of this.reporters.values()) reporter.relist();
    this.dropUnwanted();
    this.scheduler.wake();
  }

  /** Null for a file of no project that is loaded. */
  subjectOf(uri: string): Subject | null {
    const [open, file] = [this.open.get(canonicalUri(uri)), fileOfUri(uri)];
    if (open || file === null) return open ?? null;
    const reporter = this.reporters.get(this.roots.homeOf(file).key);
    return reporter ? { reporter, path: reporter.folder.pathOfFile(file) } : null;
  }

  openDocument(document: TextDocument): void {
    const name = fileOfUri(document.uri)?.replaceAll("\\", "/") ?? document.uri;
    if (!LANGUAGES.test(document.languageId) && kindByName(name) === null) return;
    this.place(canonicalUri(document.uri), document);
    this.scheduler.wake();
  }

  changeDocument(uri: string, changes: TextDocumentContentChangeEvent[], version: number): void {
    const open = this.open.get(canonicalUri(uri));
    if (!open) return;
    open.reporter.folder.update(open.path, TextDocument.update(open.document, changes, version));
    if (this.open.size > 1) this.feed.noteChangeElsewhere();
    this.scheduler.wake();
  }

  closeDocument(uri: string): void {
    const open = this.open.get(canonicalUri(uri));
    if (!open) return;
    this.open.delete(canonicalUri(uri));
    open.reporter.folder.close(open.path);
    this.publisher.noteClosed(uri);
    this.dropUnwanted();
    this.scheduler.wake();
  }

  noteChangesOnDisk(files: readonly string[]): void {
    for (const { folder } of this.reporters.values()) {
      const before = folder.revision;
      for (const file of files) folder.noteChangeOnDisk(file);
      if (folder.revision === before) continue;
      this.feed.noteChangeElsewhere();
      this.scheduler.wake();
    }
    if (files.some(marksRoot)) this.setWorkspaceFolders(this.workspaceFolders);
  }

  /** Shows the user a warning. */
  complain(message: string): void {
    void this.connection.sendNotification("window/showMessage", { type: 2, message });
  }

  noteFailure(error: unknown): void {
    this.connection.console.error(`Internal error. Please report it.\n${error instanceof Error ? error.stack : error}`);
  }

  private homeOf(uri: string): Home {
    const file = fileOfUri(uri);
    if (file !== null) return this.isInstalledGem(file) ? this.roots.homeOutside(file) : this.roots.homeOf(file);
    // Any other scheme is another version of some file, such as one side of a diff, and must not define things twice.
    return (uri.startsWith("untitled:") && this.roots.workspaceHomes()[0]) || homeOfLoneText(uri);
  }

  private isInstalledGem(file: string): boolean {
    return this.allReporters.some(({ folder }) => folder.project?.pathOf(file)?.startsWith("gem:"));
  }

  private place(key: string, document: TextDocument): void {
    const reporter = this.reporterAt(this.homeOf(document.uri));
    const path = reporter.folder.pathOfDocument(document);
    reporter.folder.update(path, document);
    this.open.set(key, { reporter, path, document });
  }

  private reporterAt(home: Home): Reporter {
    const known = this.reporters.get(home.key);
    if (known) return known;
    const shared = {
      noteFailure: (error: unknown) => this.noteFailure(error),
      onProgress: this.feed.noteActivity.bind(this.feed),
    };
    const folder = new Folder(home, {
      ...shared,
      strict: () => this.settings.strict,
      complain: (message) => this.complain(message),
      onLoaded: () => this.noteLoaded(folder),
    });
    const reporter = new Reporter(folder, {
      ...shared,
      publisher: this.publisher,
      coversClosedFiles: () => home.kind === "workspace" && this.settings.diagnosticScope === "workspace",
      owns: (where) => this.roots.homeInWorkspace(where)?.key === home.key,
      isInstalledGem: (file) => this.isInstalledGem(file),
    });
    this.reporters.set(home.key, reporter);
    return reporter;
  }

  private noteLoaded(folder: Folder): void {
    this.scheduler.wake();
    this.stopWatching(folder);
    const { home, project, readAt } = folder;
    const isWatched = home.kind === "alone" || (this.clientWatches && this.roots.homeInWorkspace(home.root) !== null);
    if (isWatched || !project || this.reporters.get(home.key)?.folder !== folder) return;
    const onChange = (file: string): void => this.noteChangesOnDisk([file]);
    const onTrouble = (message: string): void => this.complain(message);
    this.watchers.set(folder, watchProject(project, { since: readAt, onChange, onTrouble }));
  }

  private stopWatching(folder: Folder): void {
    void this.watchers.get(folder)?.then((watcher) => watcher.close());
    this.watchers.delete(folder);
  }

  private dropUnwanted(): void {
    for (const [key, reporter] of this.reporters) {
      const { folder } = reporter;
      if (folder.documents.size > 0 || this.roots.homeInWorkspace(folder.home.base)?.key === key) continue;
      this.reporters.delete(key);
      this.retiredChecks += folder.checked;
      this.stopWatching(folder);
      reporter.withdrawAll();
    }
  }

  private step(): boolean {
    const rank = (reporter: Reporter): number => (reporter.isUrgent ? 0 : 1);
    const reporters = this.allReporters;
    if (reporters.length > 1) reporters.sort((a, b) => rank(a) - rank(b));
    return reporters.some((reporter) => reporter.step());
  }

  private noteIdle(): void {
    if (!this.status().idle) return;
    this.feed.noteIdle();
    for (const resolve of this.awaitingIdle.splice(0)) resolve();
  }
}
