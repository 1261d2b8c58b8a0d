// The code actions that write annotations. Listing them infers nothing; `edits` does.

import { rolesOf } from "../../check/units.ts";
import { methodProposal, type Proposal, variableProposal, variableSitesIn } from "../../infer/proposals.ts";
import { type Span, spanOf } from "../../ril/instructions.ts";
import { bodiesOf } from "../../ril/walk.ts";
import { DYN } from "../../types/construct.ts";
import type { Analysis, Edit } from "../analysis.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Task } from "../task.ts";
import { lineAt, overlaps, slice, touches, wordAt } from "../text.ts";
import { annotatorFor } from "./annotator.ts";
import { editsOf, insertionsFor } from "./edits.ts";
import { inferring } from "./inferring.ts";
import { lensesIn } from "./lenses.ts";
import { resultChange } from "./result-change.ts";
import { verifiedInsertions } from "./verified.ts";

export interface AnnotationAction {
  readonly title: string;
  readonly kind: "quickfix" | "source";
  /** The report that it answers. */
  readonly diagnostic: Diagnostic | null;
  edits(): Task<Edit[]>;
}

type Propose = Parameters<typeof inferring<Proposal | null>>[1];

export function annotationActionsAt(analysis: Analysis, path: string, span: Span): AnnotationAction[] {
  const text = analysis.workspace.fileOf(path)?.text;
  if (text === undefined || !annotatorFor(analysis).canEdit(path)) return [];
  const actions = analysis.diagnosticsOf(path).flatMap((diagnostic): AnnotationAction[] => {
    const edits = overlaps(diagnostic, span) && resultChange(analysis.workspace, diagnostic);
    return edits ? [{ title: "Change the annotation to match", kind: "quickfix", diagnostic, edits }] : [];
  });
  const lenses = lensesIn(analysis, path);
  const body = lenses.find(({ start }) => touches(lineAt(text, start), span.start))?.body;
  const propose: Propose | null =
    variableAt(analysis, path, span.start) ?? (body ? (it) => methodProposal(it, { file: path, body }) : null);
  if (propose) {
    const edits = (): Task<Edit[]> => annotateOne(analysis, path, propose);
    actions.push({ title: "Add type annotation", kind: "quickfix", diagnostic: null, edits });
  }
  if (propose || lenses.length > 0) {
    const edits = (): Task<Edit[]> => annotateFile(analysis, path);
    actions.push({ title: "Annotate this file", kind: "source", diagnostic: null, edits });
  }
  return actions;
}

/** For an undeclared instance variable, or anywhere on the line of an attribute. */
function variableAt(analysis: Analysis, path: string, offset: number): Propose | null {
  const { workspace } = analysis;
  const { environment } = workspace;
  const file = workspace.fileOf(path);
  if (!file) return null;
  const word = slice(file.text, wordAt(file.text, offset));
  const line = lineAt(file.text, offset);
  const attributes = environment.definitionsIn(path).flatMap((definition) => {
    if (definition.kind !== "method" || !("variable" in definition.implementation) || !definition.place) return [];
    const place = workspace.locate(definition.place);
    return place && overlaps(place, line)
      ? [{ owner: definition.owner, name: definition.implementation.variable }]
      : [];
  });
  const around = bodiesOf(file.root).findLast((body) => touches(spanOf(body, 0), offset));
  const self = around && rolesOf(environment, { file: path, body: around.key }).whole[0]?.self;
  const wanted =
    word.startsWith("@") && self
      ? { owner: self, name: word }
      : (attributes.find(({ name }) => name === `@${word}`) ?? attributes[0]);
  if (!wanted || !around || environment.findVariable(wanted.owner, wanted.name)) return null;
  const sites = variableSitesIn(environment, path, file);
  // A variable that this file only reads is declared in the class that reads it.
  const site = sites.find(({ owner, name }) => owner === wanted.owner && name === wanted.name) ?? {
    ...wanted,
    code: { file: path, body: around.key },
    site: 0,
  };
  const target = annotatorFor(analysis).targetOf(path);
  const isPlaceable = target && insertionsFor(target, [{ kind: "variable", ...site, type: DYN }]).placed.length > 0;
  return isPlaceable && !wanted.name.startsWith("@@") ? (inference) => variableProposal(inference, site) : null;
}

/** What is not known is written as such, for the user to fill in. */
function* annotateOne(analysis: Analysis, path: string, propose: Propose): Task<Edit[]> {
  const proposal = yield* inferring(analysis.workspace, propose);
  const target = annotatorFor(analysis).targetOf(path);
  return proposal && target ? editsOf(path, insertionsFor(target, [proposal]).insertions) : [];
}

function* annotateFile(analysis: Analysis, path: string): Task<Edit[]> {
  yield* inferring(analysis.workspace, () => annotatorFor(analysis).proposalsIn(path));
  return editsOf(path, verifiedInsertions(analysis.workspace, annotatorFor(analysis), path));
}
