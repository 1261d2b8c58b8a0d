// One project as the server holds it: the files on disk, overlaid with the editor's open texts.
// Events are only noted when they come. `catchUp` applies them, so a burst of keystrokes is lowered once.

import fs from "node:fs";
import nodePath from "node:path";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Task } from "../features/task.ts";
import { DEFAULT_CONFIGURATION } from "../host/configuration.ts";
import { createProject, needsReopening, type Project, type ProjectOptions } from "../host/project.ts";
import { UserError } from "../host/user-error.ts";
import type { Activity } from "./progress.ts";
import type { Home } from "./roots.ts";
import { fileOfUri, uriOfFile } from "./uris.ts";

export interface FolderHost {
  /** Null leaves it to the project's configuration. */
  strict(): boolean | null;
  complain(message: string): void;
  noteFailure(error: unknown): void;
  onProgress(activity: Activity): void;
  onLoaded(folder: Folder): void;
}

const ENDINGS: Readonly<Record<string, string>> = { erb: ".erb", eruby: ".erb", rbs: ".rbs" };

export class Folder {
  /** Null until the first load ends, and after one that failed. */
  project: Project | null = null;
  /** Null when no load is under way. */
  loading: Promise<void> | null = null;
  /** When the last load began to read the disk, as `Date.now()`. */
  readAt = 0;
  /** Grows with every event. */
  revision = 0;
  /** Grows when the set of files may have changed. */
  listing = 0;
  readonly documents = new Map<string, TextDocument>();
  /** The open files whose text the workspace has, in place of the disk's. */
  private readonly held = new Set<string>();
  private readonly edited = new Set<string>();
  private readonly changedOnDisk = new Set<string>();
  private wantsLoad = false;
  private checksOfEarlierLoads = 0;

  constructor(
    readonly home: Home,
    private readonly host: FolderHost,
  ) {
    this.reload();
  }

  /** How many checks of a body have run. */
  get checked(): number {
    return this.checksOfEarlierLoads + (this.project?.workspace.counters.checked ?? 0);
  }

  pathOfFile(file: string): string {
    return nodePath.relative(this.home.root, file).replaceAll(nodePath.sep, "/");
  }

  /** A text that is no file gets a name that no file has. */
  pathOfDocument({ uri, languageId }: TextDocument): string {
    const file = fileOfUri(uri);
    return file === null ? `buffer:${encodeURIComponent(uri)}${ENDINGS[languageId] ?? ".rb"}` : this.pathOfFile(file);
  }

  /** For an open file, spelled as the client did. */
  uriOf(path: string): string {
    const file = (): string => this.project?.absolutePathOf(path) ?? nodePath.resolve(this.home.root, path);
    return this.documents.get(path)?.uri ?? uriOfFile(file());
  }

  /** For a document that was opened or edited. */
  update(path: string, document: TextDocument): void {
    if (!this.documents.has(path)) this.listing++;
    this.documents.set(path, document);
    this.edited.add(path);
    this.revision++;
  }

  close(path: string): void {
    this.documents.delete(path);
    this.edited.delete(path);
    if (this.held.delete(path)) this.project?.workspace.close(path);
    this.changedOnDisk.add(path);
    this.listing++;
    this.revision++;
  }

  noteChangeOnDisk(file: string): void {
    const path = this.pathOfFile(file);
    if (this.home.kind === "alone" || path.startsWith("../") || nodePath.isAbsolute(path)) return;
    const layout = this.project?.layout;
    const isSearched = (folder: string): boolean => !layout || folder === "." || layout.isSearched(folder);
    if (!isSearched(nodePath.posix.dirname(path))) return;
    if (needsReopening(path)) this.reload();
    else if (this.loading || layout?.isSource(path) || this.knows(path) || (isSearched(path) && mayBeFolder(file))) {
      this.changedOnDisk.add(path);
      this.revision++;
    }
  }

  /** Reads everything again. Calls that come while it does so share one more load. */
  reload(): void {
    this.wantsLoad = true;
    this.revision++;
    this.loading ??= this.loadWhileWanted();
  }

  /** It may be dropped at any point, and started again. */
  *catchUp(project: Project): Task<void> {
    for (const entry of this.changedOnDisk) {
      // A new folder's files are read one by one first, which leaves `refresh` little to do for the whole.
      for (const path of project.layout.listUnder(entry).files) {
        if (path === entry || this.knows(path)) continue;
        project.refresh(path);
        this.listing++;
        yield;
      }
      this.changedOnDisk.delete(entry);
      if (project.refresh(entry).length > 0) this.listing++;
      yield;
    }
    for (const path of this.edited) {
      this.edited.delete(path);
      this.held.add(path);
      project.workspace.open(path);
      project.workspace.setText(path, this.documents.get(path)?.getText() ?? "");
    }
    project.workspace.settle();
  }

  private knows(path: string): boolean {
    return !!this.project && (this.project.workspace.textOf(path) !== null || this.project.skipped.has(path));
  }

  private async loadWhileWanted(): Promise<void> {
    while (this.wantsLoad) {
      // The events of one message come in one turn, and share a load.
      await null;
      this.wantsLoad = false;
      const project = await this.load().catch((error: unknown) => this.host.noteFailure(error));
      this.checksOfEarlierLoads = this.checked;
      this.project = project ?? null;
    }
    this.loading = null;
    for (const path of this.documents.keys()) this.edited.add(path);
    this.listing++;
    this.revision++;
    this.host.onLoaded(this);
  }

  private async load(): Promise<Project> {
    this.held.clear();
    this.changedOnDisk.clear();
    this.readAt = Date.now();
    const project = await this.create();
    project.workspace.expectEdits();
    await project.load({
      ...(this.home.kind === "alone" && { sources: [], cache: false }),
      isHeld: (path) => this.held.has(path),
      onProgress: (done, total) => this.host.onProgress({ verb: "Read", done, total }),
    });
    return project;
  }

  private async create(): Promise<Project> {
    const { root, base, kind } = this.home;
    const options: ProjectOptions = { named: [base], strict: this.host.strict() ?? undefined };
    try {
      if (kind !== "alone") return await createProject(root, options);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      this.host.complain(`${error.message} Rubythroat uses its defaults until that is put right.`);
    }
    return createProject(root, { ...options, configuration: DEFAULT_CONFIGURATION });
  }
}

/** What is gone may have been a folder. */
function mayBeFolder(file: string): boolean {
  try {
    return fs.statSync(file).isDirectory();
  } catch {
    return true;
  }
}
