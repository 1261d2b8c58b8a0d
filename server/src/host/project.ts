// A folder of Ruby as a workspace: loads its files and gems, and keeps them in step with the disk.

import { posix } from "node:path";
import type { Diagnostic } from "../features/diagnostics/diagnostic.ts";
import { diagnosticsOf } from "../features/diagnostics/diagnostics.ts";
import { templateAt } from "../load/rails/view-names.ts";
import { createLowerer, type Lowerer } from "../ril/lower.ts";
import { Workspace } from "../workspace/workspace.ts";
import { loadBundle } from "./bundle.ts";
import { type Configuration, readConfiguration } from "./configuration.ts";
import { DiskCache } from "./disk-cache.ts";
import { isUnreadTemplate, mayBeCodeTemplate } from "./file-kinds.ts";
import { Gems } from "./gems.ts";
import { isWithin, Layout } from "./layout.ts";
import { type Content, createPause, decode, lowerSources } from "./lowering.ts";
import { loadParserAssets } from "./parser-assets.ts";
import { CONFIGURATION_FILE } from "./root.ts";
import { readSources, type Source } from "./sources.ts";

export { WATCHED_GLOB } from "./file-kinds.ts";

export interface ProjectOptions {
  /** In place of the root's rubythroat.json. */
  readonly configuration?: Configuration;
  /** Outranks the configuration. */
  readonly strict?: boolean;
  /** The absolute paths to report on; by default, the root. */
  readonly named?: readonly string[];
}

export interface LoadOptions {
  /** False neither reads nor writes the disk cache. */
  readonly cache?: boolean;
  readonly workers?: number;
  /** The files, where the caller has already read them. */
  readonly sources?: readonly Source[];
  /** Whether an editor holds the file's text, which then outranks the disk's. */
  readonly isHeld?: (path: string) => boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

type Skipped = Content & { readonly kind: "unreadable" | "failed" };

/** Whether a change to this file alters which files and gems there are, or how they are checked. */
export const needsReopening = (path: string): boolean =>
  path === CONFIGURATION_FILE || path === "Gemfile.lock" || posix.basename(path) === ".gitignore";

/** A project with nothing read yet. Throws a `UserError` if its configuration is wrong. */
export async function createProject(root: string, options: ProjectOptions = {}): Promise<Project> {
  const configured = options.configuration ?? (await readConfiguration(root));
  const configuration = { ...configured, strict: options.strict ?? configured.strict };
  return Project.create(new Layout(root, configuration, options.named));
}

export class Project {
  readonly root: string;
  readonly configuration: Configuration;
  readonly workspace: Workspace;
  /** The files, folders and links that could not be taken in, and why. */
  readonly skipped = new Map<string, Skipped>();
  /** Files that were read again while a load was under way, which must not put back what it read before. */
  private readonly refreshed = new Set<string>();
  private isHeld: (path: string) => boolean = () => false;

  static async create(layout: Layout, gems = new Gems(layout.root, layout.configuration.gemPaths)): Promise<Project> {
    return new Project(layout, gems, await createLowerer(loadParserAssets()));
  }

  private constructor(
    readonly layout: Layout,
    private readonly gems: Gems,
    readonly lowerer: Lowerer,
  ) {
    this.root = layout.root;
    this.configuration = layout.configuration;
    this.workspace = new Workspace({ lowerer, bundle: loadBundle(), strict: layout.configuration.strict });
    this.workspace.setGems(gems.installed());
  }

  /** Reads every source. It lets the event loop run as it goes. */
  async load({ cache, workers, sources, isHeld, onProgress }: LoadOptions = {}): Promise<void> {
    if (isHeld) this.isHeld = isHeld;
    this.refreshed.clear();
    const read = sources ?? readSources(this.layout);
    const disk = cache === false ? null : DiskCache.open(this.root);
    const contents = await lowerSources(read, this.lowerer, { cache: disk, workers, onProgress });
    const pause = createPause();
    for (const { path } of read) {
      const content = contents.get(path);
      if (content && !this.refreshed.has(path) && !this.isHeld(path)) this.put(path, content);
      await pause();
    }
  }

  /** Reads a file or folder again, or drops what is gone. Gives the paths that changed. */
  refresh(entry: string): string[] {
    if (entry.startsWith("gem:")) return [];
    const gone = new Set([...this.workspace.paths(), ...this.skipped.keys()].filter((path) => isWithin(path, entry)));
    const changed: string[] = [];
    for (const source of readSources(this.layout, this.layout.listUnder(entry))) {
      gone.delete(source.path);
      const content = decode(source);
      const isSame = content.kind === "text" && content.text === this.workspace.fileOf(source.path)?.text;
      if (this.isHeld(source.path) || (isSame && !this.skipped.has(source.path))) continue;
      this.put(source.path, content);
      changed.push(source.path);
    }
    for (const path of gone) {
      if (this.isHeld(path) || path.startsWith("gem:")) continue;
      this.skipped.delete(path);
      this.workspace.removeFile(path);
      changed.push(path);
    }
    for (const path of [entry, ...changed]) this.refreshed.add(path);
    return changed;
  }

  /** Null for a file that is neither under the root nor in an installed gem. */
  pathOf(file: string): string | null {
    const path = this.gems.pathOf(file) ?? this.layout.relativePathOf(file);
    return isWithin(path, "") || this.layout.isNamed(path) ? path : null;
  }

  absolutePathOf(path: string): string {
    return this.gems.absolutePathOf(path) ?? this.layout.absolutePathOf(path);
  }

  isSource(path: string): boolean {
    return !path.startsWith("gem:") && !isUnreadTemplate(path) && this.layout.isSource(path);
  }

  isReported(path: string): boolean {
    return this.layout.isReported(path);
  }

  /** Sorted, with those that were skipped. */
  reportedPaths(): string[] {
    return [...new Set([...this.workspace.paths(), ...this.skipped.keys()])]
      .filter((path) => this.isReported(path) && !isUnreadTemplate(path))
      .sort();
  }

  diagnosticsOf(path: string): Diagnostic[] {
    const skipped = this.isHeld(path) ? undefined : this.skipped.get(path);
    if (!skipped) return this.isCodeTemplate(path) ? [] : diagnosticsOf(this.workspace, path, this.configuration);
    const severity = this.configuration.rules.unchecked ?? "warning";
    if (severity === "off") return [];
    const { message } = skipped;
    return [
      { path, start: 0, end: 0, severity, rule: "unchecked", message, related: [], suggestions: [], finding: null },
    ];
  }

  private isCodeTemplate(path: string): boolean {
    const file = this.workspace.fileOf(path);
    return file?.problems.some(({ rule }) => rule === "syntax") === true && mayBeCodeTemplate(path, file.text);
  }

  private put(path: string, content: Content): void {
    this.skipped.delete(path);
    if (content.kind === "lowered") this.workspace.setFile(path, content.file);
    else if (content.kind === "text") this.workspace.setText(path, content.text);
    else {
      // A template that cannot be read can still be rendered.
      if (templateAt(path) === null) this.workspace.removeFile(path);
      else this.workspace.setText(path, "");
      this.skipped.set(path, content);
    }
  }
}
