// Offers what the call around the cursor takes: its keywords, the symbols that it lists, and the methods that they name.

import { classesIn } from "../../check/class-view.ts";
import { spanOf } from "../../ril/instructions.ts";
import { argumentsAs, classOf } from "../../types/classes.ts";
import { armsOf, DYN, nominal, union } from "../../types/construct.ts";
import { elementOf } from "../../types/operators.ts";
import { isPositional } from "../../types/subtype.ts";
import { attachedTo, isSingleton, type ParameterType, type Type } from "../../types/type.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { type CallSite, callAround } from "../call-sites.ts";
import { overloadsOf, parametersOf } from "../display/headings.ts";
import type { Notation } from "../display/notation.ts";
import { lookUp } from "../entities.ts";
import { calleeOf } from "../facts.ts";
import { NAMES_A_METHOD } from "../occurrences-of-literals.ts";
import type { Probe } from "../probe.ts";
import { isIdentifier } from "../text.ts";
import { Group, type Offers } from "./items.ts";
import { offerMembers } from "./members.ts";

const isKeyword = ({ kind }: { readonly kind: string }): boolean => kind === "keyword" || kind === "optionalKeyword";

/** The parameters of each overload that the call may reach. */
function parameterLists(workspace: Workspace, probe: Probe, { call }: CallSite): (readonly ParameterType[])[] {
  const { methods, receiver } = calleeOf(probe.facts, call);
  return lookUp(workspace.environment, methods).flatMap((method) => {
    if (method.signatures.length > 0)
      return overloadsOf(workspace, method, receiver).map(({ parameters }) => parameters);
    const shapes = parametersOf(method) ?? [];
    return [
      shapes.flatMap(({ kind, name }) => (kind === "block" || kind === "noKeywords" ? [] : { kind, name, type: DYN })),
    ];
  });
}

/** A last parameter that is a Hash with known keys takes keywords too. */
function keywordsIn(parameters: readonly ParameterType[]): ParameterType[] {
  const last = parameters.findLast(isPositional)?.type;
  const fields = (last ? armsOf(last) : []).flatMap((arm) => (arm.kind === "record" ? arm.fields : []));
  return [
    ...parameters.filter(isKeyword),
    ...fields.flatMap(({ name, type, optional }): ParameterType[] =>
      name.name === "Symbol" ? [{ kind: optional ? "optionalKeyword" : "keyword", name: name.value, type }] : [],
    ),
  ];
}

/** `start` is that of the word being typed. */
export function offerKeywordArguments(
  workspace: Workspace,
  offers: Offers,
  notation: Notation,
  probe: Probe,
  start: number,
): void {
  const site = callAround(probe, start);
  const first = site?.argument && (site.argument.key ?? site.argument.value);
  if (!site || !first || spanOf(probe.body, first.site).start !== start - probe.base) return;
  const given = site.call.args.flatMap((each) =>
    each !== site.argument && each.key?.kind === "symbol" ? each.key.value : [],
  );
  for (const parameters of parameterLists(workspace, probe, site)) {
    const isDue = site.before.length >= parameters.filter(({ kind }) => kind === "required").length;
    for (const [at, { kind, name, type }] of keywordsIn(parameters).entries()) {
      if (given.includes(name)) continue;
      const label = `${name}:`;
      const subject = { kind: "text", text: `${label} ${notation.type(type)}` } as const;
      const source = type.kind === "dyn" ? "" : notation.brief.type(type);
      const item = { label, insertText: `${label} `, kind: "keywordArgument", source, subject } as const;
      offers.add(
        name,
        isDue ? Group.argument : Group.own,
        at + (kind === "keyword" ? 0 : parameters.length),
        () => item,
      );
    }
  }
}

/** `start` is that of the symbol's name, after its colon. */
export function offerSymbols(workspace: Workspace, offers: Offers, probe: Probe, start: number): void {
  const site = callAround(probe, start);
  if (!site?.argument) return;
  const { call, argument, before } = site;
  const { receiver } = calleeOf(probe.facts, call);
  const { self } = probe.facts;
  const offerMethods = (type: Type | null, isOnSelf: boolean): void => {
    if (type) offerMembers(workspace, offers, type, { form: "name", self, isOnSelf });
  };
  if (argument.kind === "block") {
    const target = probe.facts.at(argument.value.site)?.target;
    offerMethods(target?.kind === "call" ? target.receiver.type : elementsOf(workspace, receiver), false);
    return;
  }
  const isFirst = before.length === 0;
  if (isFirst && NAMES_A_METHOD.has(call.name)) offerMethods(receiver, call.receiver === null);
  // What a macro is given by name is most often a method of the class.
  else if (!call.receiver && self && isSingleton(self) && probe.body.kind !== "method") {
    offerMethods(nominal(attachedTo(self)), true);
  }

  const key = argument.key?.kind === "symbol" ? argument.key.value : null;
  const expected = parameterLists(workspace, probe, site).flatMap((parameters) => {
    const positional = parameters.filter(isPositional);
    const parameter = key ? keywordsIn(parameters).find(({ name }) => name === key) : positional[before.length];
    return parameter ? armsOf(parameter.type) : [];
  });
  const keys = (isFirst && receiver ? armsOf(receiver) : []).flatMap((arm) =>
    arm.kind === "record" ? arm.fields : [],
  );
  for (const type of [...expected, ...keys.map(({ name }) => name)]) {
    if (type.kind !== "literal" || type.name !== "Symbol" || !isIdentifier(type.value)) continue;
    offers.add(type.value, Group.argument, 0, () => ({ label: type.value, kind: "symbol", source: "", subject: null }));
  }
}

function elementsOf(workspace: Workspace, collection: Type | null): Type {
  const classes = classesIn(workspace.world());
  return union(
    (collection ? armsOf(collection) : []).flatMap((arm) => {
      const type = classOf(arm);
      return elementOf(classes, arm) ?? (type && argumentsAs(classes, type, "Enumerable")[0]) ?? [];
    }),
  );
}
