// Runs requests. Each is answered from one state of its folder, and a failure in one costs only that answer.

import * as lsp from "vscode-languageserver";
import type { Analysis } from "../features/analysis.ts";
import type { Task } from "../features/task.ts";
import type { Project } from "../host/project.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { Places } from "./places.ts";
import type { Reporter } from "./reporter.ts";
import { type Running, unlessCancelled } from "./scheduler.ts";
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

export interface Asked {
  readonly method: string;
  /** The setting that can turn it off. */
  readonly feature?: Feature;
  /** The file that it is about. */
  readonly uri: string | undefined;
  readonly token: lsp.CancellationToken;
}

/** What an editor asks for by itself after each edit or scroll. */
const UNAWAITED = [
  "textDocument/codeLens",
  "codeLens/resolve",
  "textDocument/inlayHint",
  "textDocument/documentSymbol",
  "textDocument/documentHighlight",
];

const isTask = <Result>(answer: Answer<Result>): answer is Task<Result> =>
  Object.prototype.toString.call(answer) === "[object Generator]";

export class Router {
  private hasEnded = false;
  private readonly commands = new Map<string, (argument: never, token: lsp.CancellationToken) => Promise<void>>();

  constructor(readonly session: Session) {
    this.on(lsp.ExecuteCommandRequest.type, async ({ command, arguments: given }, token) => {
      const run = this.commands.get(command);
      if (!run) throw new lsp.ResponseError(lsp.ErrorCodes.InvalidParams, `There is no command ${command}.`);
      await run(given?.[0] as never, token);
      return null;
    });
  }

  get commandNames(): string[] {
    return [...this.commands.keys()];
  }

  onCommand<Argument>(name: string, run: (argument: Argument, token: lsp.CancellationToken) => Promise<void>): void {
    this.commands.set(name, run);
  }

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

  onFile<Params extends { textDocument: lsp.TextDocumentIdentifier }, Result>(
    type: RequestType<Params, Result>,
    feature: Feature | undefined,
    answer: (context: FileContext, params: Params) => Answer<NoInfer<Result> | null>,
  ): void {
    this.on(type, (params, token) =>
      this.inFile({ method: type.method, feature, uri: params.textDocument.uri, token }, (context) =>
        answer(context, params),
      ),
    );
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

  /** For the details of an item whose `data` names its file. Without an answer, the item goes back as it came. */
  onResolve<Item extends { data?: { uri?: string } }>(
    type: RequestType<Item, Item>,
    feature: Feature,
    answer: (context: FileContext, item: Item) => Answer<NoInfer<Item>>,
  ): void {
    this.on(type, async (item, token) => {
      const asked = { method: type.method, feature, uri: item.data?.uri, token };
      return (await this.inFile(asked, (context) => answer(context, item))) ?? item;
    });
  }

  isOn(feature: Feature | undefined): boolean {
    return feature === undefined || !this.session.settings.disabledFeatures.includes(feature);
  }

  /** Fails if the file is edited first, since the request's positions are then wrong. Null for an unknown file. */
  async inFile<Result>(
    { method, feature, uri, token }: Asked,
    answer: (context: FileContext) => Answer<Result | null>,
  ): Promise<Result | null> {
    const subject = typeof uri === "string" && this.isOn(feature) && this.session.subjectOf(uri);
    if (!subject) return null;
    const { reporter, path } = subject;
    const versionNow = (): number | undefined => reporter.folder.documents.get(path)?.version;
    const version = versionNow();
    return this.inFolder(reporter, { token, isPatient: UNAWAITED.includes(method) }, (context) => {
      if (versionNow() !== version)
        throw new lsp.ResponseError(lsp.LSPErrorCodes.ContentModified, "The file was edited.");
      return context.workspace.textOf(path) === null ? null : answer({ ...context, path });
    });
  }

  /** Starts over whenever the folder changes meanwhile. Null if the folder could not be loaded. */
  async inFolder<Result>(
    reporter: Reporter,
    { token, isPatient }: Omit<Running, "isCurrent">,
    answer: (context: FolderContext) => Answer<Result>,
  ): Promise<Result | null> {
    const { folder } = reporter;
    for (;;) {
      while (folder.loading) await unlessCancelled(folder.loading, token);
      const { project, revision } = folder;
      if (!project) return null;
      const task = this.taskOf(reporter, project, answer);
      const isCurrent = (): boolean => folder.revision === revision;
      const outcome = await this.session.scheduler.run(task, { token, isPatient, isCurrent });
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
