// The details of one completion item, worked out only when the user selects it.

import { parseType } from "../../annotations/rdl/parse.ts";
import { MAX_SHOWN_HEADINGS } from "../../limits.ts";
import { nominal } from "../../types/construct.ts";
import type { Analysis } from "../analysis.ts";
import { type Block, code, type LinkTo, type Rendered, render } from "../display/card.ts";
import { aboutMethod, aliasCard, constantCard, resultOf, unknownNotes } from "../display/cards.ts";
import { headingsOf } from "../display/headings.ts";
import { Notation } from "../display/notation.ts";
import { typeOfExpression } from "../probe.ts";
import type { CompletionItem } from "./items.ts";

type About = NonNullable<CompletionItem["about"]>;

export interface Description extends Rendered {
  /** One line: the first signature, or the type. */
  readonly detail: string;
}

export function describeCompletion(analysis: Analysis, about: About | null, linkTo: LinkTo): Description | null {
  const [heading, ...rest] = about ? cardOf(analysis, about) : [];
  if (heading?.kind !== "code") return null;
  const [detail = "", ...others] = heading.text.split("\n");
  const blocks = [...(others.length > 0 ? [code(...others)] : []), ...rest];
  return { detail, ...render(blocks[0]?.kind === "rule" ? blocks.slice(1) : blocks, linkTo) };
}

function cardOf(analysis: Analysis, about: About): Block[] {
  const { workspace } = analysis;
  const { environment } = workspace;
  const notation = Notation.of(analysis, about.path);
  switch (about.kind) {
    case "text":
      return [code(about.text)];
    case "typeAlias":
      return aliasCard(workspace, notation, about);
    case "constant": {
      const constant = environment.ownConstant(about.owner, about.name);
      return constant ? constantCard(analysis, notation, constant, null) : [];
    }
    case "variable": {
      const type = typeOfExpression(analysis, about.name, about.self, about.nesting);
      return type ? [code(`${about.name}: ${notation.type(type)}`), ...unknownNotes(type)] : [];
    }
    case "method": {
      const found = environment.findMethod(about.owner, about.name);
      const isConstructor = found?.name === "new" && found.owner === "Class";
      const method = (isConstructor && environment.findMethod(about.owner.slice(1), "initialize")) || found;
      if (!method) return [];
      const parsed = about.receiver ? parseType(about.receiver) : null;
      const receiver = parsed?.ok
        ? workspace.world().resolve(parsed.value, { nesting: [], authority: "library" })
        : nominal(about.owner);
      const headings = headingsOf(workspace, notation, method, { receiver, result: resultOf(analysis, method) });
      const { notes, doc } = aboutMethod(workspace, method);
      return [code(...headings.slice(0, MAX_SHOWN_HEADINGS).map(({ label }) => label)), ...notes, ...doc];
    }
  }
}
