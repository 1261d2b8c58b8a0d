// Runs requests. Each is answered from one state of its folder, and a failure in one costs only that answer.

import * as lsp from "vscode-languageserver";
import type { Analysis } from "../features/analysis.ts";
import type { Task } from "../features/task.ts";
import type { Project } from "../host/project.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { Places } from "./places.ts";
import type { Reporter } from "./reporter.ts";
import { unlessCancelled } from "./scheduler.ts";
import type { Session } from "./session.ts";
import type { Feature } from "./settings.ts";

export interface FolderContext {
  readonly session: Session;
  readonly reporter: Reporter;
  readonly project: Project;
  readonly workspace: Workspace;
  readonly analysis: Analysis;
  readonly places: Places;
}

export interface FileContext extends FolderContext {
  readonly path: string;
}

export interface PointContext extends FileContext {
  readonly offset: number;
}

type Answer<Result> = Result | Task<Result>;
type RequestType<Params, Result> = { readonly method: string } & Pick<lsp.RequestType<Params, Result, unknown>, "_">;

export interface Route<Params> {
  /** The setting that can turn it off. */
  readonly feature?: Feature;
  /** The file that a request is about. */
  uriOf(params: Params): string | undefined;
}

const isTask = <Result>(answer: Answer<Result>): answer is Task<Result> =>
  Object.prototype.toString.call(answer) === "[object Generator]";

export class Router {
  private hasEnded = false;

  constructor(readonly session: Session) {}

  end(): void {
    this.hasEnded = true;
  }

  on<Params, Result>(
    { method }: RequestType<Params, Result>,
    handle: (params: Params, token: lsp.CancellationToken) => Result | null | Promise<Result | null>,
  ): void {
    this.session.connection.onRequest(
      method,
      async (params: Params, token: lsp.CancellationToken): Promise<unknown> => {
        if (this.hasEnded) throw new lsp.ResponseError(lsp.ErrorCodes.InvalidRequest, "The server is shutting down.");
        try {
          return await handle(params, token);
        } catch (error) {
          if (error instanceof lsp.ResponseError) throw error;
          this.session.noteFailure(error);
          const cause = error instanceof Error ? error.message : String(error);
          throw new lsp.ResponseError(lsp.ErrorCodes.InternalError, `Rubythroat failed on ${method}: ${cause}`);
        }
      },
    );
  }

  /** For a request about one file. It is dropped if that file is edited first, since its positions are then wrong. */
  onSubject<Params, Result>(
    type: RequestType<Params, Result>,
    { feature, uriOf }: Route<Params>,
    answer: (context: FileContext, params: Params) => Answer<NoInfer<Result> | null>,
  ): void {
    this.on(type, (params, token) => {
      const uri = uriOf(params);
      const subject = uri !== undefined && this.isOn(feature) && this.session.subjectOf(uri);
      if (!subject) return null;
      const { reporter, path } = subject;
      const versionNow = (): number | undefined => reporter.folder.documents.get(path)?.version;
      const version = versionNow();
      return this.inFolder(reporter, token, (context) => {
        if (versionNow() !== version) throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, "It was edited.");
        return context.workspace.textOf(path) === null ? null : answer({ ...context, path }, params);
      });
    });
  }

  onFile<Params extends { textDocument: lsp.TextDocumentIdentifier }, Result>(
    type: RequestType<Params, Result>,
    feature: Feature | undefined,
    answer: (context: FileContext, params: Params) => Answer<NoInfer<Result> | null>,
  ): void {
    this.onSubject(type, { feature, uriOf: ({ textDocument }) => textDocument.uri }, answer);
  }

  onPoint<Params extends lsp.TextDocumentPositionParams, Result>(
    type: RequestType<Params, Result>,
    feature: Feature | undefined,
    answer: (context: PointContext, params: Params) => Answer<NoInfer<Result> | null>,
  ): void {
    this.onFile(type, feature, (context, params) =>
      answer({ ...context, offset: context.places.documentOf(context.path).offsetAt(params.position) }, params),
    );
  }

  isOn(feature: Feature | undefined): boolean {
    return feature === undefined || !this.session.settings.disabledFeatures.includes(feature);
  }

  /** Starts over whenever the folder changes meanwhile. Null if the folder could not be loaded. */
  async inFolder<Result>(
    reporter: Reporter,
    token: lsp.CancellationToken,
    answer: (context: FolderContext) => Answer<Result>,
  ): Promise<Result | null> {
    const { folder } = reporter;
    for (;;) {
      while (folder.loading) await unlessCancelled(folder.loading, token);
      const { project, revision } = folder;
      if (!project) return null;
      const task = this.taskOf(reporter, project, answer);
      const outcome = await this.session.background.runAhead(task, () => folder.revision === revision, token);
      if (outcome) return outcome.value;
    }
  }

  private *taskOf<Result>(
    reporter: Reporter,
    project: Project,
    answer: (context: FolderContext) => Answer<Result>,
  ): Task<Result> {
    yield* reporter.folder.catchUp(project);
    const { workspace, configuration, lowerer } = project;
    const analysis = {
      workspace,
      lowerer,
      configuration,
      diagnosticsOf: (path: string) => reporter.diagnosticsOf(project, path),
    };
    const places = new Places(reporter.folder, project);
    const answered = answer({ session: this.session, reporter, project, workspace, analysis, places });
    return isTask(answered) ? yield* answered : answered;
  }
}
