// `rubythroat explain`: a rule's page of the manual, or the list of rules.

import { isRuleName, RULE_NAMES } from "../features/diagnostics/diagnostic.ts";
import { RULE_DOCS } from "../features/diagnostics/rules.ts";
import { didYouMean, nearestNames } from "../features/diagnostics/suggestions.ts";
import { UserError } from "../host/user-error.ts";
import { colors, printLines } from "./terminal.ts";

const wrapped = (text: string): string => text.replace(/(.{1,80})(?: |$)/g, "$1\n").trimEnd();

export function run(name: string | undefined): void {
  if (name === undefined) {
    const width = Math.max(...RULE_NAMES.map((rule) => rule.length));
    printLines(RULE_NAMES.map((rule) => `${colors.bold(rule.padEnd(width))}  ${RULE_DOCS[rule].summary}`));
    return;
  }
  if (!isRuleName(name)) {
    const ending = didYouMean(nearestNames(name, RULE_NAMES)) || "; `rubythroat explain` lists them.";
    throw new UserError(`there is no rule \`${name}\`${ending}`);
  }
  const { summary, details, example } = RULE_DOCS[name];
  printLines([
    `${colors.bold(name)}: ${summary}`,
    "",
    wrapped(details),
    ...(example ? ["", example.replace(/^(?=.)/gm, "    ")] : []),
    "",
    `To switch it off, set "rules": { "${name}": "off" } in rubythroat.json.`,
  ]);
}
