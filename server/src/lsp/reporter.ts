// Keeps the reports of one folder up to date, the open files first.

import nodePath from "node:path";
import type { Diagnostic } from "../features/diagnostics/diagnostic.ts";
import type { Task } from "../features/task.ts";
import { kindByName } from "../host/file-kinds.ts";
import type { Project } from "../host/project.ts";
import { makeReport, type Publisher, protocolDiagnostic, type Report } from "./diagnostics.ts";
import type { Folder } from "./folder.ts";
import { Places } from "./places.ts";
import type { Activity } from "./progress.ts";

export interface ReporterHost {
  readonly publisher: Publisher;
  /** Whether files that are not open get reports. */
  coversClosedFiles(): boolean;
  /** False for a folder of the disk that a nested project has taken. */
  owns(folder: string): boolean;
  isInstalledGem(file: string): boolean;
  noteFailure(error: unknown): void;
  onProgress(activity: Activity): void;
}

/** A report with what it was made from. It stands while all of that is the same. */
interface Made {
  readonly report: Report;
  readonly findings: unknown;
  /** The revision of the environment, from which messages take their suggestions. */
  readonly definitions: number;
  /** The texts of the files that its notes point into. */
  readonly texts: readonly (readonly [string, string | null])[];
}

export class Reporter {
  private readonly made = new Map<string, Made>();
  private readonly published = new Map<string, Report>();
  private listed: { readonly listing: number; readonly paths: ReadonlySet<string> } | null = null;
  private pass: Task<void> | null = null;
  private passRevision = -1;
  private openFilesRevision = -1;

  constructor(
    readonly folder: Folder,
    private readonly host: ReporterHost,
  ) {}

  /** Whether the reports of its open files may be out of date. */
  get isUrgent(): boolean {
    return this.openFilesRevision !== this.folder.revision && this.folder.documents.size > 0;
  }

  /** Does a little of what is left. False when there is nothing to do now. */
  step(): boolean {
    const { project, loading, revision } = this.folder;
    if (loading || !project) return false;
    if (this.passRevision !== revision) [this.pass, this.passRevision] = [this.reportOnAll(project), revision];
    if (!this.pass) return false;
    try {
      if (this.pass.next().done) this.pass = null;
    } catch (error) {
      this.pass = null;
      this.host.noteFailure(error);
    }
    return true;
  }

  /** For a change in which files get reports. */
  relist(): void {
    this.listed = null;
    this.passRevision = -1;
  }

  withdrawAll(): void {
    for (const path of this.published.keys()) this.withdraw(path);
  }

  /** The folder must have caught up. */
  *reportOf(project: Project, path: string): Task<Report> {
    const { workspace } = project;
    const document = this.folder.documents.get(path);
    const version = document?.version ?? null;
    if (!this.isReported(project, path)) return makeReport(this.folder.uriOf(path), version, []);
    if (workspace.isStale(path)) yield* workspace.checkInSlices(path);
    const findings = (!document && project.skipped.get(path)) || workspace.findingsOf(path);
    const known = this.made.get(path);
    const definitions = workspace.environment.revision;
    const stands =
      known?.findings === findings &&
      known.report.version === version &&
      (known.report.items.length === 0 || known.definitions === definitions) &&
      known.texts.every(([other, text]) => workspace.textOf(other) === text);
    if (stands) return known.report;

    const places = new Places(this.folder, project);
    const diagnostics = this.diagnosticsOf(project, path);
    const items = diagnostics.map((each) => protocolDiagnostic(each, places));
    const report = makeReport(this.folder.uriOf(path), version, items);
    const pointedAt = new Set(diagnostics.flatMap(({ related }) => related.map((each) => each.path)));
    this.made.set(path, {
      report,
      findings,
      definitions,
      texts: [...pointedAt].map((other) => [other, workspace.textOf(other)]),
    });
    return report;
  }

  diagnosticsOf(project: Project, path: string): Diagnostic[] {
    if (!this.isReported(project, path)) return [];
    const diagnostics = project.diagnosticsOf(path);
    // A Guardfile and its like are Ruby, but run inside an object that nothing here describes.
    const isPlainRuby = kindByName(path) !== null || !this.folder.documents.has(path) || project.isSource(path);
    return isPlainRuby ? diagnostics : diagnostics.filter(({ rule }) => rule === "syntax");
  }

  private isReported(project: Project, path: string): boolean {
    if (!this.folder.documents.has(path)) return this.closedPaths(project).has(path);
    if (path.startsWith("buffer:")) return true;
    return project.isReported(path) && !this.host.isInstalledGem(project.absolutePathOf(path));
  }

  /** The files that get reports even while they are not open. */
  private closedPaths(project: Project): ReadonlySet<string> {
    const { listing } = this.folder;
    if (this.listed?.listing !== listing) {
      const all = this.host.coversClosedFiles() ? project.reportedPaths() : [];
      const paths = all.filter((path) => this.host.owns(nodePath.dirname(project.absolutePathOf(path))));
      this.listed = { listing, paths: new Set(paths) };
    }
    return this.listed.paths;
  }

  private *reportOnAll(project: Project): Task<void> {
    yield* this.folder.catchUp(project);
    const open = this.folder.documents;
    for (const path of [...open.keys()].reverse()) yield* this.publish(project, path);
    this.openFilesRevision = this.passRevision;
    const closed = this.closedPaths(project);
    for (const path of this.published.keys()) if (!closed.has(path) && !open.has(path)) this.withdraw(path);
    let done = 0;
    for (const path of closed) {
      if (!open.has(path)) yield* this.publish(project, path);
      this.host.onProgress({ verb: "Checked", done: ++done, total: closed.size });
    }
  }

  private *publish(project: Project, path: string): Task<void> {
    try {
      const report = yield* this.reportOf(project, path);
      if (this.published.get(path) !== report) this.host.publisher.publish(report);
      this.published.set(path, report);
    } catch (error) {
      this.withdraw(path);
      this.host.noteFailure(error);
    }
    yield;
  }

  private withdraw(path: string): void {
    const report = this.published.get(path);
    if (report) this.host.publisher.publish(makeReport(report.uri, null, []));
    this.published.delete(path);
    this.made.delete(path);
  }
}
