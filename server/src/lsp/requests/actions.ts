// Code actions and lenses. An edit that takes inference is worked out only once the user has chosen it.

import * as lsp from "vscode-languageserver";
import type { Edit } from "../../features/analysis.ts";
import { annotationActionsAt } from "../../features/annotate/actions.ts";
import { lensesIn, resolveLens } from "../../features/annotate/lenses.ts";
import { isExplainable } from "../../features/explain/explanation.ts";
import { fixesAt } from "../../features/fixes/fixes.ts";
import type { Task } from "../../features/task.ts";
import { protocolDiagnostic } from "../diagnostics.ts";
import { workspaceEditOf } from "../edits.ts";
import type { FileContext, Router } from "../router.ts";
import { explainCommand } from "./explain.ts";

const APPLY = "rubythroat.apply";
const KINDS = { quickfix: lsp.CodeActionKind.QuickFix, source: "source.annotate" } as const;

/** Enough to find an action or a lens again. */
type Deferred = { readonly uri: string } & (
  | { readonly title: string; readonly range: lsp.Range }
  | { readonly body: string }
);

const commandFor = (title: string, deferred: Deferred): lsp.Command => ({
  title,
  command: APPLY,
  arguments: [deferred],
});

function* editsOf({ analysis, path, places }: FileContext, deferred: Deferred): Task<Edit[]> {
  if ("body" in deferred) return (yield* resolveLens(analysis, path, deferred.body))?.edits ?? [];
  const actions = annotationActionsAt(analysis, path, places.span(path, deferred.range));
  const action = actions.find(({ title }) => title === deferred.title);
  return action ? yield* action.edits() : [];
}

function fixActions(context: FileContext, { range }: lsp.CodeActionParams): lsp.CodeAction[] {
  const { analysis, path, places } = context;
  return fixesAt(analysis, path, places.span(path, range)).map(({ title, edits, diagnostic, isPreferred }) => ({
    title,
    kind: KINDS.quickfix,
    diagnostics: [protocolDiagnostic(diagnostic, places)],
    isPreferred,
    edit: workspaceEditOf(edits, context),
  }));
}

function annotationActions(
  { session, analysis, path, places }: FileContext,
  { textDocument: { uri }, range }: lsp.CodeActionParams,
): lsp.CodeAction[] {
  const resolvesEdits = session.capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes("edit");
  return annotationActionsAt(analysis, path, places.span(path, range)).map(({ title, kind, diagnostic }) => {
    const data: Deferred = { uri, title, range };
    const diagnostics = diagnostic ? [protocolDiagnostic(diagnostic, places)] : undefined;
    return {
      title,
      kind: KINDS[kind],
      diagnostics,
      ...(resolvesEdits ? { data } : { command: commandFor(title, data) }),
    };
  });
}

function explainActions(
  { session, analysis, path, places }: FileContext,
  { textDocument, range }: lsp.CodeActionParams,
): lsp.CodeAction[] {
  const span = places.span(path, range);
  const here = analysis.diagnosticsOf(path).filter(({ start, end }) => start <= span.end && span.start <= end);
  return here
    .filter(isExplainable)
    .slice(0, 1)
    .map((diagnostic) => {
      const shown = protocolDiagnostic(diagnostic, places);
      const command = explainCommand(session, { textDocument, position: shown.range.start });
      return { title: command.title, kind: KINDS.quickfix, diagnostics: [shown], command };
    });
}

export function routeActions(router: Router): lsp.ServerCapabilities {
  const { connection } = router.session;

  router.onFile(lsp.CodeActionRequest.type, "codeActions", function* (context, params) {
    yield* context.reporter.reportOf(context.project, context.path);
    const actions = [fixActions, annotationActions, explainActions].flatMap((list) => list(context, params));
    const only = params.context?.only;
    return actions.filter(({ kind }) => only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true);
  });

  router.onResolve(lsp.CodeActionResolveRequest.type, "codeActions", function* (context, action) {
    return { ...action, edit: workspaceEditOf(yield* editsOf(context, action.data), context) };
  });

  router.onFile(lsp.CodeLensRequest.type, "codeLens", ({ analysis, path, places }, { textDocument: { uri } }) =>
    lensesIn(analysis, path).map((lens) => ({ range: places.range(path, lens), data: { uri, body: lens.body } })),
  );

  router.onResolve(lsp.CodeLensResolveRequest.type, "codeLens", function* ({ analysis, path }, lens) {
    const resolved = yield* resolveLens(analysis, path, lens.data.body);
    return {
      ...lens,
      command: resolved ? commandFor(resolved.title, lens.data) : { title: "no type inferred", command: "" },
    };
  });

  router.onCommand<Deferred>(APPLY, async (deferred, token) => {
    const edit = await router.inFile({ method: APPLY, uri: deferred?.uri, token }, function* (context) {
      const edits = yield* editsOf(context, deferred);
      return edits.length > 0 ? workspaceEditOf(edits, context) : null;
    });
    if (edit) await connection.workspace.applyEdit({ label: "Annotate", edit });
    else router.session.complain("Rubythroat found nothing to write here.");
  });

  return {
    codeActionProvider: { codeActionKinds: Object.values(KINDS), resolveProvider: true },
    codeLensProvider: { resolveProvider: true },
  };
}
