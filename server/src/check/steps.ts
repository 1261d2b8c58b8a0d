// The checker as a dataflow analysis: what each instruction and each edge does to the state.

import { buildGraph, type Exit, type Graph, type Node } from "../ril/cfg.ts";
import { solve } from "../ril/dataflow.ts";
import type { Assign, Body, Jump, Primitive, Rescue, Step } from "../ril/instructions.ts";
import { attachedClassOf, instanceOf } from "../types/classes.ts";
import * as make from "../types/construct.ts";
import type { Type } from "../types/type.ts";
import { joinAll } from "../types/widen.ts";
import { assertedAssignment } from "./assertions.ts";
import { isVariableName } from "./body-traits.ts";
import { checkCall } from "./calls/call.ts";
import { noteExtended } from "./calls/effects.ts";
import { noteSifted } from "./calls/sieves.ts";
import { readConstant, writeConstant } from "./constants.ts";
import type { Check, Frame } from "./context.ts";
import { defaultOf } from "./contracts.ts";
import type { Value } from "./findings.ts";
import { originOfBuild, spreadOf, typeOfBuild, unpack } from "./literals.ts";
import { Narrowing } from "./narrowing.ts";
import { holdToContract } from "./promised-results.ts";
import { joinStates, type State } from "./state.ts";
import { NIL_VALUE, unknown, valueOfType } from "./values.ts";
import { readVariable, writeVariable } from "./variables.ts";

type Send = (to: Node, state: State) => void;

/** Runs a body or block from the current state. What leaves it is recorded in the innermost frame. */
export function runGraph(check: Check, start: Pick<Body, "parameters" | "code">): void {
  let graph: Graph | undefined = check.graphs.get(start);
  if (!graph) {
    graph = buildGraph(start);
    check.graphs.set(start, graph);
  }
  const names = check.setting.body.locals;
  solve(graph, check.flow.snapshot(), {
    join: (known, incoming, rounds) => joinStates(known, incoming, rounds, names),
    transfer(node, state, send) {
      const { flow } = check;
      flow.restore(state);
      if (node.echo) check.quiet++;
      for (const step of node.steps) {
        if (node.handler && step.kind === "call") send(node.handler, flow.snapshot());
        check.begin(step);
        runStep(check, step);
      }
      if (node.handler) send(node.handler, flow.snapshot());
      runExit(check, node, node.exit, send);
      if (node.echo) check.quiet--;
    },
  });
}

export function runStep(check: Check, step: Step): void {
  switch (step.kind) {
    case "assign":
      assign(check, step);
      return;
    case "write":
      if (isVariableName(step.name)) writeVariable(check, step, step.name, check.read(step.value), step.site);
      else writeConstant(check, step);
      return;
    case "unpack": {
      const { type, origin } = check.read(step.value);
      const parts = unpack(check, type, step.targets.length, step.rest);
      for (const [index, target] of step.targets.entries())
        setTemp(check, target, { type: parts[index] as Type, origin });
      return;
    }
    default:
      setTemp(check, step.target, valueOfStep(check, step));
  }
}

function setTemp({ temps, flow }: Check, target: number, value: Value): void {
  if (target < 0) return;
  // Nothing can have been learnt of a temporary that is set for the first time.
  if (temps[target] && flow.hasFacts) flow.dropPath(`%${target}`);
  temps[target] = value;
}

function valueOfStep(check: Check, step: Extract<Step, { target: number }>): Value {
  switch (step.kind) {
    case "copy":
      return check.read(step.value);
    case "call":
      return checkCall(check, step);
    case "read":
      return isVariableName(step.name) ? readVariable(check, step.name, step.site) : readConstant(check, step);
    case "build": {
      const value: Value = { type: typeOfBuild(check, step), origin: originOfBuild(step) };
      check.observe(step.site, value);
      return value;
    }
    case "define": {
      const { scope, superclass, what, name } = step;
      if (superclass) check.read(superclass);
      if (scope && scope !== "root") {
        check.read(scope);
        if (what === "method" || what === "singletonClass") noteExtended(check, step, scope);
      }
      return what === "method" ? valueOfType(make.symbol(name)) : unknown("it is the value of a class body");
    }
    case "primitive":
      for (const operand of step.operands) check.read(operand);
      return valueOfPrimitive(check, step);
  }
}

function valueOfPrimitive(check: Check, { operation, operands }: Primitive): Value {
  switch (operation) {
    case "defined":
      return valueOfType(make.orNil(make.STRING));
    case "file":
      return valueOfType(make.STRING);
    case "line":
      return valueOfType(make.INTEGER);
    case "encoding":
      return valueOfType(make.nominal("Encoding"));
    case "matchesAny":
      return valueOfType(make.BOOL);
    case "unchecked": {
      const value = unknown("this code could not be read");
      // It may have assigned any local.
      if (operands.length === 0) for (const local of check.setting.body.locals.keys()) check.volatile.add(local);
      return value;
    }
    case "alias":
    case "aliasGlobal":
    case "undef":
      return NIL_VALUE;
  }
}

function assign(check: Check, step: Assign): void {
  const { local, site } = step;
  const name = check.setting.body.locals[local] ?? "%";
  const given = check.read(step.value);
  check.flow.dropPath(`#${local}`);
  if (name.startsWith("%")) {
    check.flow.setLocal(local, given);
    return;
  }
  const { type } = given;
  const isText =
    type.kind === "literal" && (type.name === "String" || type.name === "Integer" || type.name === "Float");
  const value = assertedAssignment(check, step, given) ??
    defaultOf(check, step, name, given) ?? {
      type: isText ? make.nominal(type.name) : type,
      origin: { kind: "assignment", site, name, value: given },
    };
  check.flow.setLocal(local, value);
  check.observe(site, value, { kind: "local", local, name });
}

export function runExit(check: Check, node: Node, exit: Exit, send: Send): void {
  const { flow } = check;
  const state = flow.snapshot();
  switch (exit.kind) {
    case "goto":
      send(exit.to, state);
      return;
    case "given":
      send(exit.no, state);
      if (!check.neverGiven.has(exit.parameter.local)) send(exit.yes, state);
      return;
    case "branch": {
      const { test, value } = exit;
      check.read(value);
      const narrowing = new Narrowing(check, node.steps.at(-1));
      const isConstant = value.kind !== "local" && value.kind !== "temp" && value.kind !== "self";
      const holds = test === "nil" ? value.kind === "nil" : value.kind !== "nil" && value.kind !== "false";
      for (const outcome of [true, false]) {
        flow.restore(state);
        if (isConstant && outcome !== holds) flow.die();
        else if (test === "nil") narrowing.assumeNil(value, outcome);
        else narrowing.assumeTruthy(value, outcome);
        send(outcome ? exit.yes : exit.no, flow.snapshot());
      }
      return;
    }
    case "rescue":
      if (exit.rescue.target >= 0) check.temps[exit.rescue.target] = caught(check, exit.rescue);
      send(exit.yes, state);
      send(exit.no, state);
      return;
    case "leave":
      check.begin(exit.jump);
      leave(check, exit.jump, state);
      return;
    case "raise":
      return;
  }
}

function caught(check: Check, { classes, site }: Rescue): Value {
  const types = classes.flatMap(({ value, splat }) => {
    const { type } = check.read(value);
    return make.armsOf(splat ? spreadOf(check, type) : type).map((arm) => {
      const name = attachedClassOf(arm);
      return name ? instanceOf(check.classes, name) : make.dyn("the class that is rescued is not known");
    });
  });
  return { type: joinAll(types), origin: { kind: "rescue", site } };
}

function leave(check: Check, jump: Jump, state: State): void {
  const { frames } = check;
  const value = check.read(jump.value);
  const frame = (jump.how === "return" ? frames.findLast((each) => each.catchesReturn) : frames.at(-1)) as Frame;
  const isBreak = jump.how === "break";
  const values = isBreak ? frame.breaks : frame.results;
  values.delete(jump);
  if (state.dead) return;
  const names = check.setting.body.locals;
  const earlier = isBreak ? frame.atBreak : frame.atEnd;
  frame[isBreak ? "atBreak" : "atEnd"] = earlier ? joinStates(earlier, state, 0, names) : state;
  if (jump.how === "redo" || jump.how === "retry") return;
  const isSelf = frame === frames[0] && jump.value.kind === "self" && frames.length === 1;
  values.set(jump, isSelf ? valueOfType(make.SELF) : value);
  if (frame === frames[0] && !isBreak) holdToContract(check, jump, value);
  if (frame.sieve && !isBreak) noteSifted(check, frame.sieve, jump);
}
