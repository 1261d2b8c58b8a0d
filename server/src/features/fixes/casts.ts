// "Cast to T": tells the checker the type of the value that a report is about, in the file's notation.

import { assertionsOf } from "../../annotations/assertions.ts";
import { NO_SITE, type Span, spanOf } from "../../ril/instructions.ts";
import { armsOf, BOT, union } from "../../types/construct.ts";
import { keepArms, withoutNil } from "../../types/filter.ts";
import { isClosed } from "../../types/transform.ts";
import type { Type } from "../../types/type.ts";
import { type Edit, insertion } from "../analysis.ts";
import { annotatorFor } from "../annotate/annotator.ts";
import { Slots } from "../annotate/slots.ts";
import { rubyString, Spelling } from "../annotate/spelling.ts";
import { factsOfBody } from "../facts.ts";
import { bodiesAt, mentionsAt } from "../mentions.ts";
import { indentationAt, lineAt, lineBreakOf, slice } from "../text.ts";
import { type Fix, type Fixing, trialOf } from "./fix.ts";

interface Cast extends Span {
  readonly type: Type;
}

export function castFixes(fixing: Fixing): Fix[] {
  const { analysis, file, diagnostic } = fixing;
  const { workspace } = analysis;
  const cast = castFor(fixing);
  if (!cast || cast.type === BOT || !isClosed(cast.type) || slice(file.text, cast).startsWith("<<")) return [];
  const [body = file.root] = bodiesAt(file.root, cast.start);
  const style = annotatorFor(analysis).styleOf(diagnostic.path);
  const spelled = new Spelling(
    workspace.environment,
    factsOfBody(workspace, diagnostic.path, body).nesting,
    style,
  ).type(cast.type);
  const choices = style === "type" ? callsOfCast(fixing, cast, spelled) : commentsOfCast(fixing, cast, spelled);
  const edits = choices.find((each) => style === "type" || castsJust(fixing, each, cast));
  return edits ? [{ title: `Cast to \`${spelled}\``, edits, diagnostic, isPreferred: false }] : [];
}

function castFor({ file, diagnostic }: Fixing): Cast | null {
  const { finding, start, end } = diagnostic;
  const found = mentionsAt(file.root, file.text, start);
  const mentions = found?.mentions.filter((each) => each.start === start && each.end === end) ?? [];
  const at = (site: number | undefined, type: Type): Cast | null =>
    found && site !== undefined && site !== NO_SITE ? { ...spanOf(found.body, site), type } : null;
  const receiver = mentions.find((each) => each.kind === "call")?.call.receiver?.site;
  switch (finding?.rule) {
    case "possible-nil":
      return at(receiver, withoutNil(finding.receiver.type));
    case "undefined-method":
      return at(
        receiver,
        keepArms(withoutNil(finding.receiver.type), (arm) => !armsOf(finding.lacking).includes(arm)),
      );
    case "argument-type":
      return finding.required ? null : { start, end, type: likeliest(finding.expected, finding.actual.type) };
    case "return-type":
    case "assignment-type": {
      const type = likeliest(finding.expected, finding.actual.type);
      for (const mention of finding.rule === "assignment-type" ? mentions : []) {
        if (mention.kind === "local" && mention.assign) return at(mention.assign.value.site, type);
        if (mention.kind === "access" && mention.access.kind === "write") return at(mention.access.value.site, type);
      }
      return /^(?:def|return|end)\b/.test(slice(file.text, diagnostic)) ? null : { start, end, type };
    }
    default:
      return null;
  }
}

/** Of what is expected, the arms that the value may already be, or else the classes. */
function likeliest(expected: Type, actual: Type): Type {
  const arms = armsOf(expected);
  const choices = [
    arms.filter((arm) => armsOf(actual).includes(arm)),
    arms.filter(({ kind }) => kind !== "structural"),
    arms,
  ];
  return union(choices.find((each) => each.some(({ kind }) => kind !== "nil")) ?? []);
}

/** A shorthand keyword has no value to put a cast on until it is spelled out. */
function spelledOut({ text }: Fixing["file"], cast: Cast): { readonly span: Span; readonly before: string } {
  const isShorthand = /^:(?!:)/.test(text.slice(cast.end, cast.end + 2)) && /^\w+$/.test(slice(text, cast));
  return isShorthand
    ? { span: { ...cast, end: cast.end + 1 }, before: `${slice(text, cast)}: ` }
    : { span: cast, before: "" };
}

function callsOfCast(fixing: Fixing, cast: Cast, spelled: string): Edit[][] {
  const { analysis, file, diagnostic } = fixing;
  const { path } = diagnostic;
  const { span, before } = spelledOut(file, cast);
  const { styles } = annotatorFor(analysis);
  const feature = styles.featureMissingFrom(file);
  // A template cannot require the library, and without it the cast would fail when it runs.
  if (feature && file.root.kind === "template" && !styles.loadsLibrary()) return [];
  const required =
    feature && file.root.kind === "file"
      ? [insertion(path, new Slots(file).topOfFile().offset, `require "${feature}"${lineBreakOf(file.text)}`)]
      : [];
  const source = slice(file.text, cast);
  const choices = [source, `(${source})`].map((value) => ({
    path,
    start: span.start,
    end: span.end,
    text: `${before}RDL.type_cast(${value}, ${rubyString(spelled)})`,
  }));
  // A call without parentheses would take the type for one more argument.
  const wanted = /^[\w.@?!:]+ +[\w:@"'[{]/.test(source) ? choices.slice(1) : choices;
  return wanted.filter((edit) => trialOf(fixing, [edit])).map((edit) => [...required, edit]);
}

/** A comment casts the expression that ends its line, so the line may have to be broken there. */
function commentsOfCast({ file, diagnostic: { path } }: Fixing, cast: Cast, spelled: string): Edit[][] {
  const { text } = file;
  if (spelledOut(file, cast).before) return [];
  const comment = ` #: ${/^#\s*typed:/m.test(text) ? "as " : ""}${spelled}`;
  const newLine = lineBreakOf(text) + indentationAt(text, cast.start);
  const rest = text.slice(cast.end, lineAt(text, cast.end).end);
  const comma = /^,[ \t]*/.exec(rest)?.[0];
  const choices: Edit[][] = [];
  if (/^,?\s*$/.test(rest)) choices.push([insertion(path, cast.end + rest.trim().length, comment)]);
  else if (comma)
    choices.push([{ path, start: cast.end + 1, end: cast.end + comma.length, text: `${comment}${newLine}  ` }]);
  else if (/^&?\.\w/.test(rest)) choices.push([insertion(path, cast.end, `${comment}${newLine}  `)]);
  else if (rest.startsWith(")"))
    choices.push([insertion(path, cast.start, `${newLine}  `), insertion(path, cast.end, comment + newLine)]);
  return [
    ...choices,
    [insertion(path, cast.start, `(${newLine}  `), insertion(path, cast.end, `${comment}${newLine})`)],
  ];
}

/** Whether the comment is read as a cast of that very expression. */
function castsJust(fixing: Fixing, edits: readonly Edit[], cast: Cast): boolean {
  const trial = trialOf(fixing, edits);
  if (!trial) return false;
  const start = trial.moved(cast.start);
  const [body = trial.after.root] = bodiesAt(trial.after.root, start);
  const source = slice(fixing.file.text, cast);
  return [...assertionsOf(trial.after, body).operands.keys()].some((site) => {
    const span = spanOf(body, site);
    return span.start === start && slice(trial.after.text, span) === source;
  });
}
