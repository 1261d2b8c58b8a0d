// The annotation calls: `type`, `var_type`, `pre` and their kin, in RDL's spellings and those of the older papers.

import { parseSignature, parseType, parseTypeList } from "../../annotations/rdl/parse.ts";
import type { TypeParameter } from "../../environment/definitions.ts";
import { DYN } from "../../types/construct.ts";
import { singletonOf } from "../../types/type.ts";
import type { Invocation } from "../evaluator/arguments.ts";
import { ANY_ARGUMENTS } from "../evaluator/definer.ts";
import type { Evaluator } from "../evaluator/evaluator.ts";
import type { When } from "../evaluator/hooks.ts";
import {
  classOf,
  isMain,
  isText,
  knownText,
  NIL,
  option,
  optionsOf,
  splatOf,
  string,
  type Text,
  UNKNOWN,
  type Value,
} from "../evaluator/values.ts";
import { outlineOf } from "../outline.ts";
import { ANNOTATE, Annotating, type Handler } from "./annotating.ts";
import { DECLARING } from "./declaring.ts";
import { defineAttribute } from "./methods.ts";

const READS_LIKE_SIGNATURE = /^\s*[({[].*(?:->|→)/s;
const ANY_SIGNATURE = "(*%dyn) ?{ (*%dyn) -> %dyn } -> %dyn";

function addSignatures(it: Annotating, owner: string, name: Value | undefined, text: Text, skip = 0): Value {
  const { definer } = it.evaluator;
  const signature = it.parse(text, parseSignature, skip);
  const annotation = it.annotation(owner);
  const isTrusted = option(it.options, "typecheck")?.kind === "false" || annotation.authority === "library";
  const add = (target: string, method: string): void => {
    if (signature) definer.signature(target, method, signature, annotation, isTrusted);
  };
  if (!name) it.later(add);
  for (const [target, method] of name ? it.methods(owner, name) : []) {
    add(target, method);
    if (!signature && !it.call.frame.isDirect) definer.method(target, method, ANY_ARGUMENTS, "public");
    if (it.call.frame.context.mode.current === "moduleFunction" && target === it.owner)
      add(singletonOf(target), method);
  }
  return NIL;
}

const type: Handler = (it) => {
  const usage = "a signature in a string, after an optional class and method name";
  const [owner, rest] = it.split(3);
  const last = rest.at(-1);
  if (!last || rest.length > 2) return it.args.length === 0 ? undefined : it.reject(usage);
  const name = rest.length === 2 ? rest[0] : undefined;
  for (const text of optionsOf(last)) {
    if (text.kind === "unknown" && name && it.isCertain) {
      if (owner) addSignatures(it, owner, name, string(ANY_SIGNATURE));
    } else if (text.kind !== "string") {
      return text.kind === "symbol" && !name ? undefined : it.reject(usage);
    } else if (!READS_LIKE_SIGNATURE.test(text.text) && !it.isCertain) {
      return undefined;
    } else if (owner) {
      addSignatures(it, owner, name, text);
    }
  }
  return NIL;
};

/** The papers also write `typesig "name: SIG"` and `typesig "type %name = T"`. */
const typesig: Handler = (it) => {
  const [text] = it.args;
  if (it.args.length !== 1 || text?.kind !== "string") return type(it);
  const alias = /^\s*type\s+(%\w+)\s*=/.exec(text.text);
  if (alias) return addAlias(it, alias[1] ?? "", text, alias[0].length);
  const variable = /^\s*(@@?\w+)\s*:/.exec(text.text);
  if (variable) return addVariable(it, it.owner, variable[1] ?? "", text, variable[0].length);
  const method = /^\s*(self\s*\.)?\s*['"]?([^\s:('"]+)['"]?\s*:/.exec(text.text);
  if (!method || text.text.trimStart().startsWith("[self")) return type(it);
  return addSignatures(it, it.owner, string(`${method[1] ? "self." : ""}${method[2]}`), text, method[0].length);
};

function addVariable(it: Annotating, given: string, name: string, text: Value | undefined, skip = 0): Value {
  const declared = it.parse(text, parseType, skip);
  const owner = name.startsWith("$") ? "Object" : given;
  if (declared) it.evaluator.definer.add({ kind: "variable", owner, name, type: declared, ...it.annotation(given) });
  return NIL;
}

const variableType: Handler = (it) => {
  const [owner, [names, text, extra]] = it.split(3);
  if (!names || !text || extra) return it.reject("a variable's name and a type in a string");
  for (const name of splatOf(names).items.map(knownText)) {
    const isLocal = name === null || /^[a-z_]/.test(name);
    if (!isLocal && owner) addVariable(it, owner, name, text);
    else if (name && owner && it.call.name === "field_type") addVariable(it, owner, `@${name}`, text);
  }
  return NIL;
};

const typedAttributes =
  (...kinds: readonly ("reader" | "writer")[]): Handler =>
  (it) => {
    const { evaluator, owner, args } = it;
    if (args.length % 2 !== 0) return it.reject("names, each followed by a type in a string");
    for (let index = 0; index < args.length; index += 2) {
      const text = args[index + 1];
      for (const name of evaluator.definer.namesFor(owner, args[index] ?? UNKNOWN)) {
        addVariable(it, owner, `@${name}`, text);
        const written = isText(text) && parseType(text.text).ok ? text.text : null;
        for (const kind of kinds) {
          defineAttribute(evaluator, owner, name, kind, it.call.frame.context.mode);
          const [method, given] = kind === "reader" ? [name, ""] : [`${name}=`, written];
          if (written !== null) addSignatures(it, owner, string(method), string(`(${given}) -> ${written}`));
        }
      }
    }
    return NIL;
  };

function addAlias(it: Annotating, name: string, text: Value | undefined, skip = 0): Value {
  const aliased = it.parse(text, parseType, skip) ?? DYN;
  it.evaluator.definer.add({
    kind: "typeAlias",
    owner: "Object",
    name,
    parameters: [],
    type: aliased,
    ...it.annotation(it.owner),
  });
  return NIL;
}

const VARIANCES = new Map<string | null, TypeParameter["variance"]>([
  ["+", "covariant"],
  ["-", "contravariant"],
  ["~", "invariant"],
]);

const typeParameters: Handler = (it) => {
  const [owner, [names]] = it.args[0]?.kind === "list" ? [it.owner, it.args] : it.split(2);
  const given = option(it.options, "variance");
  const variances = given?.kind === "list" ? given.items.map((each) => VARIANCES.get(knownText(each))) : null;
  if (names?.kind !== "list") return it.reject("a list of symbols, such as `[:t]`");
  if (variances && (variances.length !== names.items.length || variances.includes(undefined))) {
    return it.reject("as `variance:` one of `:+`, `:-` and `:~` for each parameter");
  }
  const parameters = names.items.map((each, index) => ({
    name: knownText(each) ?? "t",
    variance: variances?.[index] ?? "invariant",
  }));
  const { definer } = it.evaluator;
  if (owner) definer.add({ kind: "typeParameters", owner, parameters, ...definer.made });
  return NIL;
};

const hook =
  (when: When): Handler =>
  (it) => {
    const { block } = it.call;
    if (block?.kind !== "closure") return it.isCertain ? NIL : undefined;
    // Without `extend RDL::Annotate`, `post "/path" do` is a route and `pre do` a tag.
    if (!it.isCertain && !(when === "pre" && outlineOf(block.block).defines)) return undefined;
    const { hooks } = it.evaluator.calls;
    const [owner, [name]] = it.split(2);
    block.handled = true;
    if (!name) it.later((target, method) => hooks.add(when, target, method, block));
    else if (owner) for (const [target, method] of it.methods(owner, name)) hooks.add(when, target, method, block);
    return NIL;
  };

const HANDLERS: Record<string, Handler> = {
  ...DECLARING,
  type,
  typesig,
  var_type: variableType,
  field_type: (it) => (it.isCertain || knownText(it.args[0])?.startsWith("@") ? variableType(it) : undefined),
  attr_reader_type: typedAttributes("reader"),
  attr_type: typedAttributes("reader"),
  attr_writer_type: typedAttributes("writer"),
  attr_accessor_type: typedAttributes("reader", "writer"),
  type_params: typeParameters,
  pre: hook("pre"),
  post: hook("post"),
  rtc_annotated: (it) => {
    const names = it.args.flatMap((each) => knownText(splatOf(each).items[0]) ?? []);
    const parameters = names.map((name) => ({ name, variance: "invariant" }) as const);
    const { definer } = it.evaluator;
    if (names.length > 0) definer.add({ kind: "typeParameters", owner: it.owner, parameters, ...definer.made });
    return NIL;
  },
  type_alias: (it) => {
    const name = knownText(it.args[0]);
    return name?.startsWith("%") && it.args[1]
      ? addAlias(it, name, it.args[1])
      : it.reject("a name such as `'%place'`, and a type");
  },
  rdl_alias: (it) => {
    const [owner, [alias = UNKNOWN, given]] = it.split(3);
    const original = knownText(given);
    if (!owner || original === null) return it.reject("the new name and the old one");
    const { definer, unit } = it.evaluator;
    for (const [target, name] of it.methods(owner, alias)) {
      const signatures = unit.definitions.filter((each) => each.kind === "signature");
      const copied = signatures.filter((each) => each.owner === target && each.name === original);
      for (const each of copied) definer.add({ ...each, name, place: definer.cause.place });
      if (copied.length === 0) definer.method(target, name, { kind: "alias", original }, "public");
    }
    return NIL;
  },
  type_args: (it) => {
    const [name, texts] = it.split(2);
    if (texts === it.args || !name) return it.reject("a generic ancestor, and a type for each of its parameters");
    // `'[k, v]'` is one tuple, and `'k, v'` two types.
    const args = texts.flatMap((text) => it.parse(text, parseTypeList) ?? [DYN]);
    it.evaluator.definer.add({ kind: "typeArguments", owner: it.owner, name, args, ...it.annotation(it.owner) });
    return NIL;
  },
};

const ANNOTATIONS: ReadonlyMap<string, Handler> = new Map(
  Object.entries(HANDLERS).flatMap(([name, handler]) => [[name, handler] as const, [`rdl_${name}`, handler] as const]),
);

export function annotate(call: Invocation, evaluator: Evaluator): Value | undefined {
  const handler = ANNOTATIONS.get(call.name);
  if (!handler) return undefined;
  const { definer, view } = evaluator;
  const { context } = call.frame;
  const isOnRDL = call.receiver.kind === "module" && call.receiver.name === "RDL" && context.self !== call.receiver;
  const subject = isOnRDL ? context.self : call.receiver;
  const className = subject.kind === "instance" && !isMain(subject) ? subject.className : "Object";
  const owner = subject.kind === "module" ? subject.name : className;
  const value = handler(new Annotating(evaluator, call, owner));
  // Older RDL put its calls on every object, so code may annotate without extending anything.
  if (value && !isOnRDL && context.code.origin === "project" && call.frame.isDirect) {
    const holder = subject.kind === "module" ? singletonOf(owner) : (classOf(subject) ?? owner);
    const provider = `(RDL's ${call.name})`;
    if (!view.isKindOf(holder, ANNOTATE) && definer.claim(holder, provider)) {
      const made = { place: null, maker: "" };
      definer.module(provider, "module", null, made);
      definer.method(provider, call.name, ANY_ARGUMENTS, "public", made);
      definer.add({ kind: "mixin", owner: holder, name: provider, how: "include", ...made });
    }
  }
  return value;
}
