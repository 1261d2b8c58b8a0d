// A code lens over each unannotated `def`. Listing them infers nothing; each is resolved when it comes into view.

import { rolesOf } from "../../check/units.ts";
import { methodProposal, saysSomething } from "../../infer/proposals.ts";
import { spanOf } from "../../ril/instructions.ts";
import { type Analysis, type Edit, type Location, locationOf } from "../analysis.ts";
import type { Task } from "../task.ts";
import { annotatorFor } from "./annotator.ts";
import { editsOf, insertionsFor, spellingAt, Writer } from "./edits.ts";
import { inferring } from "./inferring.ts";

/** At the name of a `def`. `body` finds it again after an edit. */
export interface Lens extends Location {
  readonly body: string;
}

export interface ResolvedLens {
  readonly title: string;
  readonly edits: Edit[];
}

/** The unannotated `def`s that have room for an annotation above them. */
export function lensesIn(analysis: Analysis, path: string): Lens[] {
  const { environment } = analysis.workspace;
  const target = annotatorFor(analysis).targetOf(path);
  if (!target) return [];
  const writer = new Writer(target);
  const lenses = [...writer.slots.all()].flatMap((position): Lens[] => {
    const { body, parent, define } = position;
    const method = body.kind === "method" && rolesOf(environment, { file: path, body: body.key }).whole[0]?.method;
    if (!method || environment.findMethod(method.owner, method.name)?.signatures.length !== 0) return [];
    const lens = { ...locationOf(path, spanOf(parent, define.nameSite)), body: body.key };
    return writer.slotFor(position, method.name) ? [lens] : [];
  });
  return lenses.sort((a, b) => a.start - b.start);
}

/** Null where the `def` is gone, or nothing is known of it. */
export function* resolveLens(analysis: Analysis, path: string, body: string): Task<ResolvedLens | null> {
  const proposal = yield* inferring(analysis.workspace, (it) => methodProposal(it, { file: path, body }));
  const target = annotatorFor(analysis).targetOf(path);
  if (!proposal || !target || !saysSomething(proposal)) return null;
  const title = spellingAt(target, proposal.code).overloads(proposal).join(" | ");
  return { title, edits: editsOf(path, insertionsFor(target, [proposal]).insertions) };
}
