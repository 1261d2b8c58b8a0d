// Calls: which of a hook, a method's source and a primitive answers, and what becomes of a call that none does.

import type { Definition, Implementation } from "../../environment/definitions.ts";
import type { Method } from "../../environment/environment.ts";
import { ownerOf } from "../../environment/table.ts";
import type { Call } from "../../ril/instructions.ts";
import { singletonOf } from "../../types/type.ts";
import { capturedBy, outlineOf } from "../outline.ts";
import { callOnUnknown, callPrimitive, isPlainData } from "../primitives/index.ts";
import { originOf } from "../sources.ts";
import { blockId } from "../unit.ts";
import { type Arguments, bind, given, type Invocation, UNKNOWN_ARGUMENTS } from "./arguments.ts";
import { baseOf } from "./declarations.ts";
import { ANY_ARGUMENTS, PROJECT } from "./definer.ts";
import type { Evaluator } from "./evaluator.ts";
import { dictionaryFrom, listFrom } from "./expressions.ts";
import { isSubject } from "./following.ts";
import { Hooks } from "./hooks.ts";
import { type Frame, frameOf, newScope } from "./interpreter.ts";
import { lookUp } from "./stored.ts";
import {
  type Closure,
  type Context,
  classOf,
  isMain,
  isText,
  join,
  knownText,
  NIL,
  someInstance,
  symbol,
  UNKNOWN,
  UNKNOWN_MODULE,
  type Value,
} from "./values.ts";

/** Source that reopens these is a library's version of what the primitives already do. */
const PRIMITIVE_OWNERS = /^\^?(?:Module|Class|Object|Kernel|BasicObject|Struct|Data|RDL(?:::.*)?)$/;

/** A macro of such a name sets up checks or callbacks, and adds no methods. */
const CONFIGURES = /^(?:(?:validates?|skip|caches|before|after|around|force|protect|normalizes?)_|respond_to$)/;

type Rebinding = Partial<Pick<Context, "self" | "definee" | "mode" | "method">>;

const FILLS = /^(?:<<|\[\]=|push|append|unshift|concat|add|store|merge!|update)$/;

export class Calls {
  readonly hooks: Hooks;
  /** How many methods of objects were not followed, so that what they did to their receiver is not known. */
  skipped = 0;

  constructor(private readonly evaluator: Evaluator) {
    this.hooks = new Hooks(evaluator);
  }

  run(call: Call, frame: Frame): Value {
    const { control, definer, interpreter } = this.evaluator;
    const { context } = frame;
    const closure: Closure | null = call.block && {
      kind: "closure",
      block: call.block,
      context,
      breakTo: null,
      isLambda: call.form === "lambda",
      handled: false,
    };
    if (call.form === "lambda") return closure ?? UNKNOWN;
    const receiver = call.receiver ? interpreter.value(call.receiver, frame) : context.self;
    const invocation = this.invocationOf(call, receiver, closure, frame);

    const { cause } = definer;
    const first = call.args[0]?.value.kind;
    const namesItsSubject = context.code.origin === "project" && !context.code.isGenerated && first === "symbol";
    const isUsers = frame.isDirect || (namesItsSubject && this.evaluator.project.hasBundledHook(call.name));
    if (isUsers && !cause.isFixed) {
      const place = { ...context.code.name, site: call.site };
      definer.cause = { place, name: call.name, argument: invocation.args[0], maker: null, isFixed: false };
    }
    const { region } = control;
    if (closure) closure.breakTo = control.landing();
    const perform = (): Value => this.perform(call, invocation);
    let value = frame.isDirect ? this.evaluator.following.guarded(frame, perform) : perform();
    if (closure?.breakTo) {
      const landing = closure.breakTo;
      if (!control.exit) landing.values.push(value);
      control.arrive(landing, region);
      closure.breakTo = null;
      value = join(landing.values);
      if (!closure.handled && frame.isDirect && this.mayDefine(closure)) this.evaluator.unhandled.push(closure);
    }
    definer.cause = cause;
    return value;
  }

  send(frame: Frame, receiver: Value, name: string, args: readonly Value[], block: Value | null = null): Value {
    return this.dispatch({ receiver, name, args, certainty: "exact", block, frame });
  }

  dispatch(call: Invocation): Value {
    const { receiver, name } = call;
    if (this.evaluator.control.exit) return UNKNOWN;
    if (receiver.kind === "choice") {
      const results: Value[] = [];
      const options = receiver.options.filter((each) => each.kind !== "nil" || isPlainData(each, name));
      this.evaluator.control.branch(
        options.map((each) => () => void results.push(this.dispatch({ ...call, receiver: each }))),
      );
      return join(results);
    }
    const owner = classOf(receiver);
    if (owner === null) {
      this.hooks.fireOnUnknown(call);
      return callOnUnknown(call, this.evaluator) ?? this.unfollowed(call, null);
    }
    const plain = isPlainData(receiver, name) ? callPrimitive(call, this.evaluator) : undefined;
    return plain ?? this.answer(call, owner, this.evaluator.view.findMethod(owner, name), null);
  }

  /** Calls a block, a symbol given as one, or something unknown. */
  yieldTo(block: Value | null, args: readonly Value[], frame: Frame): Value {
    if (block?.kind === "closure") return this.callBlock(block, given(args));
    const name = block?.kind === "symbol" ? knownText(block) : null;
    return name !== null && args[0] ? this.send(frame, args[0], name, args.slice(1)) : UNKNOWN;
  }

  callBlock(closure: Closure, call: Arguments, rebinding: Rebinding = {}): Value {
    const { control, interpreter, unit } = this.evaluator;
    if (control.exit) return UNKNOWN;
    control.step();
    const { block, context: outer } = closure;
    const isDirect = interpreter.isDirect(outer.code);
    if (isDirect && !closure.handled) unit.ran.add(blockId(outer.code.id, block.index));
    closure.handled = true;
    const scope = newScope(outer.scope);
    for (const local of block.locals) scope.locals.set(local, NIL);
    const landing = control.landing();
    const returnTo = closure.isLambda || rebinding.method ? landing : outer.returnTo;
    const frame = frameOf({ ...outer, scope, returnTo, ...rebinding }, landing, closure.breakTo, isDirect);
    const [first] = call.args;
    let spread = call;
    if (block.spreads && !closure.isLambda && call.args.length === 1 && first) {
      const isExact = first.kind === "list" && first.certainty === "exact";
      if (isExact) spread = given(first.items, call.block);
      else if (first.kind === "list" || classOf(first) === null) spread = { ...UNKNOWN_ARGUMENTS, block: call.block };
    }
    return control.enter(landing, () => {
      bind(this.evaluator, block.parameters, spread, frame);
      interpreter.run(block.code, frame);
    });
  }

  /** Runs, for what it defines, a block that went to code which is not followed. Null keeps its own `self`. */
  runUnseen(closure: Closure, self: Value | null): void {
    const { control, definer, deferred } = this.evaluator;
    const guess = self === null ? 0 : 1;
    // Whoever runs a top-level block with another `self` does not mean `Object`.
    const rebinding = guess && isMain(closure.context.self) ? { self: UNKNOWN, definee: UNKNOWN_MODULE } : {};
    const waiting = deferred.length;
    control.repeatedly(() => {
      definer.guessing += guess;
      control.budgeted(() => this.callBlock(closure, UNKNOWN_ARGUMENTS, rebinding));
      definer.guessing = Math.max(0, definer.guessing - guess);
      // What the block put off needs its variables, which are unknown once it may not have run.
      const { cause } = definer;
      while (deferred.length > waiting && !control.exit) for (const run of deferred.splice(waiting)) run();
      definer.cause = cause;
    });
  }

  /** Whether running a block could add a definition. */
  mayDefine({ block, context }: Closure): boolean {
    const { view } = this.evaluator;
    const { defines, calls, commands } = outlineOf(block);
    if (defines) return true;
    if (this.hooks.usersNames().some((name) => calls.includes(name))) return true;
    const { self } = context;
    // All the methods of a bundled DSL, such as that of the routes, are macros.
    if (self.kind === "instance" && self.className.startsWith(`${PROJECT}::`))
      return commands.some((name) => view.findMethod(self.className, name)?.owner === self.className);
    if (self.kind !== "module") return false;
    const owner = singletonOf(self.name);
    return [...new Set(commands)].some(
      (name) => this.hooks.exist(owner, name) || view.findMethod(owner, name)?.implementations.some(isFollowed),
    );
  }

  private invocationOf(call: Call, receiver: Value, closure: Closure | null, frame: Frame): Invocation {
    const { items: args, certainty } = listFrom(this.evaluator, call.args, frame);
    let block: Value | null = closure;
    let hasKeywords = false;
    for (const { kind, value } of call.args) {
      if (kind === "block") block = this.evaluator.interpreter.value(value, frame);
      else hasKeywords ||= kind === "pair" || kind === "doubleSplat";
    }
    const keywords = hasKeywords ? dictionaryFrom(this.evaluator, call.args, frame) : null;
    if (keywords && (keywords.entries.size > 0 || keywords.certainty !== "exact")) args.push(keywords);
    return { receiver, name: call.name, args, certainty, block: block?.kind === "nil" ? null : block, frame };
  }

  private perform(call: Call, invocation: Invocation): Value {
    const { context } = invocation.frame;
    if (call.form === "yield") {
      const { block } = context;
      if (block?.kind === "closure") return this.callBlock(block, invocation);
      return this.yieldTo(block, invocation.args, invocation.frame);
    }
    if (call.form !== "super") return this.dispatch(invocation);
    const owner = classOf(context.self);
    if (!context.method || owner === null) return UNKNOWN;
    const { owner: after, name } = context.method;
    const inherited = { ...invocation, name, block: invocation.block ?? context.block };
    return this.answer(inherited, owner, this.evaluator.view.findSuperMethod(owner, after, name), after);
  }

  private answer(call: Invocation, owner: string, method: Method | null, after: string | null): Value {
    const { definer, unit } = this.evaluator;
    const hooks = this.hooks.find(owner, call.name, method, after);
    const count = unit.definitions.length;
    for (const hook of hooks) if (hook.when === "pre") this.hooks.fire(hook, call, []);
    const described = hooks.length > 0 ? 1 : 0;
    // A bundled hook stands for the library's source, which is not run even where it is at hand.
    const isReplaced = hooks.some((hook) => hook.isBundled && hook.owner === method?.owner) && !isBundled(method);
    definer.described += described;
    const value = isReplaced ? undefined : this.implement(call, method);
    definer.described -= described;
    for (const hook of hooks) if (hook.when === "post") this.hooks.fire(hook, call, [value ?? UNKNOWN]);
    const made = unit.definitions[count];
    if (value && made && method?.implementations.some(isFollowed) && !isBundled(method) && followsFrom(made, call)) {
      unit.macros.add(call.name);
    }
    if (value || hooks.length > 0) return value ?? UNKNOWN;
    // A macro that wraps a gem's own leaves the rest to `super`.
    const isMissing = !method && (after === null || this.evaluator.view.isOpen(owner));
    return (isMissing ? this.missing(call, owner) : undefined) ?? this.unfollowed(call, method);
  }

  private implement(call: Invocation, method: Method | null): Value | undefined {
    const followed = method?.implementations.filter(isFollowed) ?? [];
    if (!method || followed.length === 0 || (PRIMITIVE_OWNERS.test(method.home.owner) && !isBundled(method))) {
      const name = method && method.name === call.name ? method.home.name : call.name;
      const value = callPrimitive(name === call.name ? call : { ...call, name }, this.evaluator);
      if (value || !method) return value;
    }
    const own = followed.filter((each) => each.kind === "code" && each.code.file === this.evaluator.unit.path);
    const implementation = own.at(-1) ?? followed.at(-1);
    if (implementation?.kind === "code" && implementation.block === null) {
      return this.evaluator.following.callMethod(call, method, implementation);
    }
    const { variables, view } = this.evaluator;
    const { receiver, args } = call;
    if (implementation?.kind === "reader") return variables.read(receiver, [], implementation.variable);
    if (implementation?.kind === "writer") {
      variables.write(receiver, [], implementation.variable, args[0] ?? UNKNOWN);
      return args[0] ?? UNKNOWN;
    }
    const kept = view.statesOf(method.home.owner, `code ${method.home.name}`).at(-1);
    const closure = kept && variables.thaw(kept);
    return closure?.kind === "closure"
      ? this.callBlock(closure, call, { self: receiver, method: method.home })
      : undefined;
  }

  /** A macro that nothing defines is a mistake, unless it may come from code that is out of sight. */
  private missing(invocation: Invocation, owner: string): Value | undefined {
    const { receiver, name, frame, args } = invocation;
    const { definer, view, project, isLatent } = this.evaluator;
    const catcher = view.findMethod(owner, "method_missing");
    if (catcher?.implementations.some(isFollowed)) {
      const forwarded = { ...invocation, name: "method_missing", args: [symbol(name), ...args] };
      return isBundled(catcher) ? this.implement(forwarded, catcher) : undefined;
    }
    if (catcher && catcher.owner !== "BasicObject") return undefined;
    if (isLatent && frame.isDirect && receiver === frame.context.self && receiver.kind === "instance") {
      const heirs = view.heirsDefining(owner, name).map(someInstance);
      return heirs.length > 0 ? this.dispatch({ ...invocation, receiver: join(heirs) }) : undefined;
    }
    if (receiver.kind !== "module" || receiver !== frame.context.self || isLatent || definer.guessing > 0) return;
    const call = frame.code[frame.position];
    const isCommand = call?.kind === "call" && !name.endsWith("=") && (args.some(isText) || isStatement(frame));
    if (!isCommand || CONFIGURES.test(name) || !(project.hasUnknownGems() || view.isOpen(singletonOf(receiver.name))))
      return;
    const [first] = args;
    const named = first?.kind === "dictionary" ? [...first.entries.values()].map(([key]) => key) : args;
    const subjects = named.flatMap((each) => (each.kind === "symbol" ? (knownText(each) ?? []) : []));
    const unseen = { kind: "macro", name, subjects } as const;
    // `params do ... end` in a controller says what `params` will be.
    const namesake = view.findMethod(receiver.name, name);
    if (namesake && view.isBundled(namesake.owner) && !view.inherits("Object", namesake.owner)) {
      definer.method(receiver.name, name, ANY_ARGUMENTS, "public");
    }
    definer.openBothSides(receiver.name, `it calls \`${name}\`, whose source was not found`, unseen);
    return undefined;
  }

  unfollowed({ block, receiver, frame }: Invocation, method: Method | null): Value {
    if (method?.implementations.some(isFollowed)) {
      if (receiver.kind === "instance") this.skipped++;
      if (!this.evaluator.isLatent && this.evaluator.following.isInMethod) this.evaluator.variables.distrust(receiver);
    }
    if (block?.kind !== "closure" || block.handled) return UNKNOWN;
    if (!this.mayDefine(block)) {
      this.loosenFilledBy(block);
      return UNKNOWN;
    }
    const call = frame.code[frame.position];
    const takesElements = block.block.parameters.length > 0 && call?.kind === "call" && call.receiver !== null;
    const signatures = method?.signatures ?? [];
    const isPlain = signatures.length > 0 && signatures.every(({ signature }) => !signature.block?.signature.self);
    const keepsSelf = isPlain || (takesElements && receiver.kind !== "module");
    this.runUnseen(block, keepsSelf ? null : UNKNOWN);
    return UNKNOWN;
  }

  /** A block that is not run may still add to the lists and hashes around it. */
  private loosenFilledBy({ block, context }: Closure): void {
    if (!outlineOf(block).calls.some((name) => FILLS.test(name))) return;
    for (const local of capturedBy(block)) {
      const held = lookUp(context.scope, local);
      if (held?.kind !== "list" && held?.kind !== "dictionary") continue;
      this.evaluator.control.touch(held);
      held.certainty = "open";
    }
  }
}

/** Whether another call could define something else: it was made on the receiver, or from an argument. */
function followsFrom(made: Definition, { receiver, args }: Invocation): boolean {
  return args.some(isSubject) || baseOf(ownerOf(made)) === baseOf(classOf(receiver) ?? "");
}

const isFollowed = ({ kind }: Implementation): boolean => kind === "code" || kind === "reader" || kind === "writer";

const isBundled = (method: Method | null): boolean =>
  method?.implementations.every((each) => each.kind !== "code" || originOf(each.code.file) === "bundled") ?? false;

/** Whether nothing but the end of the body takes the current call's value. */
function isStatement({ code, position }: Frame): boolean {
  const [call, next] = [code[position], code[position + 1]];
  return call?.kind === "call" && (call.target < 0 || next?.kind === "jump");
}
