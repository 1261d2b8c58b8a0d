// Puts inference, the choice of notation and the edits together, for one revision of a workspace.

import { isGemFile } from "../../environment/store.ts";
import type { Inference } from "../../infer/inference.ts";
import { Proof } from "../../infer/proof/proof.ts";
import { type Proposal, proposalsIn, saysSomething } from "../../infer/proposals.ts";
import { DYN } from "../../types/construct.ts";
import { mapSignature } from "../../types/transform.ts";
import { inferenceOf, ownFilesOf } from "../../workspace/inference-cache.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Analysis } from "../analysis.ts";
import type { Target } from "./edits.ts";
import { type Style, Styles } from "./style.ts";

export interface StyleChoice {
  /** For a project that uses no notation yet. */
  readonly configured: Style | null;
  /** Outranks what the project uses. */
  readonly forced?: Style | undefined;
  /** Whether `type` calls, which a run can enforce, say only what the whole project bears out. */
  readonly proves?: boolean;
}

export function annotatorFor({ workspace, configuration }: Analysis): Annotator {
  return new Annotator(workspace, { configured: configuration.annotationStyle });
}

/** RBS has no way to spell a structural type in place. */
function withoutStructures(proposal: Proposal): Proposal {
  if (proposal.kind === "variable") return proposal;
  return { ...proposal, signature: mapSignature(proposal.signature, (it) => (it.kind === "structural" ? DYN : it)) };
}

export class Annotator {
  readonly styles: Styles;
  private proof: Proof | null = null;

  constructor(
    private readonly workspace: Workspace,
    private readonly choice: StyleChoice,
  ) {
    this.styles = new Styles(() => ownFilesOf(workspace), workspace.textOf("Gemfile") ?? "", choice.configured);
  }

  get inference(): Inference {
    return inferenceOf(this.workspace);
  }

  styleOf(path: string): Style {
    return this.choice.forced ?? this.styles.of(this.workspace.fileOf(path));
  }

  /** False for a template, a signature file, and a file whose syntax error hides where things are. */
  canEdit(path: string): boolean {
    const file = this.workspace.fileOf(path);
    return (
      file?.root.kind === "file" &&
      !path.endsWith(".rbi") &&
      !isGemFile(path) &&
      !file.problems.some(({ rule }) => rule === "syntax")
    );
  }

  /** Those that are worth writing. */
  proposalsIn(path: string): Proposal[] {
    const file = this.workspace.fileOf(path);
    const all = file && this.canEdit(path) ? proposalsIn(this.inference, path, file) : [];
    const isComment = this.styleOf(path) === "rbs";
    return all.map((it) => (isComment ? withoutStructures(it) : this.enforceable(it))).filter(saysSomething);
  }

  private enforceable(proposal: Proposal): Proposal {
    if (!this.choice.proves || !saysSomething(proposal)) return proposal;
    this.proof ??= new Proof(this.inference);
    return this.proof.proven(proposal);
  }

  targetOf(path: string): Target | null {
    const file = this.workspace.fileOf(path);
    if (!file || !this.canEdit(path)) return null;
    const style = this.styleOf(path);
    const feature = style === "type" ? this.styles.featureMissingFrom(file) : null;
    return { environment: this.workspace.environment, path, file, style, feature };
  }
}
