// Every method that a call may run, and the methods that may be run by calls which no body shows.

import { isSetter } from "../../check/body-traits.ts";
import type { Environment, MethodName } from "../../environment/environment.ts";
import type { Body, Build, Call, Operand } from "../../ril/instructions.ts";
import { bodiesOf, operandsOf, walk } from "../../ril/walk.ts";

import { keyOfMethod, type Program } from "../program.ts";

export const SENDS = new Set(["send", "public_send", "__send__"]);

/** Ruby and its library call these on whatever they are given. */
const PROTOCOLS = /^(?:\W+|call|coerce|each|write|marshal_load|_load|_dump|init_with|encode_with|pretty_print)$/;
/** These take a method's name, and neither call it nor hand it on. */
const NAMING =
  /^(?:private|protected|public|module_function|p\w+_class_method|attr_\w+|respond_to\?|\w*method_defined\?|(?:undef|remove|alias)_method|ruby2_keywords|(?:rdl_)?(?:var_)?type|\[\]=?)$/;
const EVALS = /^(?:(?:class|module|instance)_)?eval$/;
/** Stands for an interpolated part. */
const GAP = "\0";
const WORDS = /@?[\w\0]+[?!]?(?:=(?![=~>]))?/g;
const NAME = /^@?[\w\0]+[?!=]?$/;

export class Reach {
  private readonly environment: Environment;
  /** Spelled in a symbol, a string, or code inside a string. */
  private readonly names = new Set<string>();
  private readonly patterns = new Map<string, RegExp>();
  private readonly families = new Map<string, readonly MethodName[]>();

  constructor(private readonly program: Program) {
    this.environment = program.environment;
    for (const [, { root }] of program.sources.files) for (const body of bodiesOf(root)) this.noteNamesIn(body);
  }

  /** Whether reflection or a library may call it, with who knows what. */
  hasHiddenCallers({ owner, name }: MethodName): boolean {
    const { environment } = this;
    if (name !== "initialize" && (PROTOCOLS.test(name) || this.isSpelled(name))) return true;
    if (isSetter(name) && environment.findMethod(owner, "assign_attributes")) return true;
    const isChance = (it: string): boolean => it === "Kernel" || (it === "BasicObject" && name === "initialize");
    return environment
      .ancestorsOf(owner)
      .some((it) => environment.library.ownersOf(name).includes(it) && (!isChance(it) || name.endsWith("?")));
  }

  /** Whether code in a string, or a setter with hidden callers, may write the variable. */
  hasHiddenWriters({ owner, name }: MethodName): boolean {
    const setters = this.answersIn(owner, `${name.slice(1)}=`);
    const isAttribute = (it: MethodName): boolean => this.program.variableBehind(it) !== null;
    return this.isSpelled(`${name}=`) || setters.some((it) => isAttribute(it) && this.hasHiddenCallers(it));
  }

  /** The method and its aliases. */
  namesOf(method: MethodName): MethodName[] {
    const { owner, name } = method;
    const isAlias = (other: string): boolean => this.environment.ownMethod(owner, other)?.home.name === name;
    return [...this.environment.methodNamesOf(owner)].filter(isAlias).map((it) => ({ owner, name: it }));
  }

  /** Whether the project has the name of a method or variable as a value, or can put it together. */
  private isSpelled(name: string): boolean {
    return this.names.has(name) || [...this.patterns.values()].some((pattern) => pattern.test(name));
  }

  namesakes(name: string): MethodName[] {
    return this.environment.ownersOf(name).map((owner) => ({ owner, name }));
  }

  /** What instances of `owner` and of its descendants run for the name. */
  answersIn(owner: string, name: string): readonly MethodName[] {
    const key = keyOfMethod({ owner, name });
    let found = this.families.get(key);
    if (!found) {
      const { environment } = this;
      const kin = environment.kinOf(owner);
      const inherited = environment.findMethod(owner, name);
      const hidden = inherited ? environment.ancestorsOf(owner) : [];
      const others = this.namesakes(name).filter(
        (it) => owner === "Object" || (kin.has(it.owner) && !hidden.includes(it.owner)),
      );
      found = [...(inherited ? [{ owner: inherited.owner, name }] : []), ...others];
      this.families.set(key, found);
    }
    return found;
  }

  /** The other methods that may run where this one is expected. */
  overridesOf({ owner, name }: MethodName): MethodName[] {
    return this.answersIn(owner, name).filter((it) => it.owner !== owner);
  }

  superMethodsOf({ owner, name }: MethodName): MethodName[] {
    const { environment } = this;
    const heirs = [owner, ...environment.descendantsOf(owner)];
    const owners = heirs.flatMap((heir) => environment.findSuperMethod(heir, owner, name)?.owner ?? []);
    return [...new Set(owners)].map((it) => ({ owner: it, name }));
  }

  private noteNamesIn(body: Body): void {
    const texts: string[] = [];
    let evaluates = false;
    walk(body, (it) => {
      if (it.kind === "primitive") return;
      evaluates ||= it.kind === "call" && EVALS.test(it.name) && it.args.some(({ kind }) => kind === "positional");
      const isText = it.kind === "build" && (it.shape === "string" || it.shape === "symbol");
      if (isText) texts.push(textOf(it));
      else for (const operand of it.kind === "call" ? valuesIn(it) : operandsOf(it)) texts.push(...literalOf(operand));
    });
    for (const text of texts) {
      const words = NAME.test(text)
        ? [text]
        : evaluates
          ? text.replace(/ +(?:\|\||[-+])?=(?= )/g, "=").match(WORDS)
          : null;
      for (const word of words ?? []) this.noteName(word);
    }
  }

  private noteName(word: string): void {
    if (!word.includes(GAP)) this.names.add(word);
    // With less to go by, the pattern is any name at all.
    else if (/[a-z]{2}|[@=?]/i.test(word) && !this.patterns.has(word))
      this.patterns.set(word, new RegExp(`^${word.replace("?", "\\?").replaceAll(GAP, "\\w+")}$`));
  }
}

const literalOf = ({ kind, value }: Operand): string[] => (kind === "symbol" || kind === "string" ? [value] : []);

const textOf = ({ parts }: Build): string => parts.map(({ value }) => literalOf(value)[0] ?? GAP).join("");

/** The arguments that a call may use as names. A literal name that is sent is an ordinary call. */
function valuesIn({ name, args }: Call): Operand[] {
  const used = NAMING.test(name) ? args.slice(name === "[]=" ? 1 : args.length) : args.slice(SENDS.has(name) ? 1 : 0);
  return used.flatMap(({ kind, value }) => (kind === "block" ? [] : [value]));
}
