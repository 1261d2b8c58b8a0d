// Prints RIL as Ruby that does what the source does, which lets real Ruby judge the lowering.

import { declaredEncoding } from "../syntax/encoding.ts";
import type {
  Block,
  Body,
  Computation,
  Condition,
  If,
  Instruction,
  Jump,
  LoweredFile,
  Parameter,
  Try,
} from "./instructions.ts";
import { Operands } from "./printing/operands.ts";
import { printStep } from "./printing/steps.ts";
import { walk } from "./walk.ts";

export function printRuby(file: LoweredFile): string {
  const printer = new Printer(file.root, file.text, file.root.kind === "template" ? "  " : "");
  const code = printer.body();
  const program = file.root.kind === "template" ? `def render_template\n${code}end\n` : code;
  const data = /^__END__\r?\n[\s\S]*/m.exec(file.text);
  const isData = data !== null && file.root.spans.every((offset, index) => index < 2 || offset <= data.index);
  return magicComments(file) + program + (isData ? data[0] : "");
}

/** Those that change what literals mean. */
function magicComments(file: LoweredFile): string {
  const encoding = declaredEncoding(file.text);
  const header = /^(?:\s*#[^\n]*\n)*/.exec(file.text)?.[0] ?? "";
  const frozen = /frozen[_-]string[_-]literal\s*:\s*(true|false)/i.exec(header)?.[1];
  return (encoding ? `# encoding: ${encoding}\n` : "") + (frozen ? `# frozen_string_literal: ${frozen}\n` : "");
}

/** Prints one body. Methods give whole lines, except those that give an expression. */
class Printer {
  private readonly names: Operands;
  private indent: string;

  constructor(body: Body, source: string, indent: string) {
    this.names = new Operands(body, source);
    this.indent = indent;
  }

  /** Locals are declared first, because RIL may read one before the place where the source assigns it. */
  body(): string {
    const { body } = this.names;
    const declared = new Set(body.parameters.map((parameter) => parameter.local));
    walk(body, (instruction) => {
      if (instruction.kind === "call") for (const local of instruction.block?.locals ?? []) declared.add(local);
    });
    const locals = [...body.locals.keys()].filter((local) => !declared.has(local));
    // A default value may have set a local already.
    const hasDefaults = body.parameters.some((parameter) => parameter.fallback?.code.length);
    const chain = locals.map((local) => `${this.names.local(local)} = `).join("");
    return (chain === "" ? "" : this.line(`${chain}nil${hasDefaults ? " if false" : ""}`)) + this.code(body.code);
  }

  private line(text: string): string {
    return `${this.indent}${text}\n`;
  }

  private code(code: readonly Instruction[]): string {
    return code.map((instruction) => this.instruction(instruction)).join("");
  }

  private indented(print: () => string): string {
    const outer = this.indent;
    this.indent += "  ";
    const text = print();
    this.indent = outer;
    return text;
  }

  private clause(head: string, code: readonly Instruction[]): string {
    return this.line(head) + this.indented(() => this.code(code));
  }

  private optionalClause(head: string, code: readonly Instruction[]): string {
    return code.length === 0 ? "" : this.clause(head, code);
  }

  private instruction(instruction: Instruction): string {
    switch (instruction.kind) {
      case "if":
        return this.conditional("if", instruction) + this.line("end");
      case "loop": {
        const test = `while ${this.condition(instruction.condition)}`;
        const [head, tail] = instruction.testsFirst ? [test, "end"] : ["begin", `end ${test}`];
        return this.clause(head, instruction.code) + this.line(tail);
      }
      case "try":
        return this.attempt(instruction);
      case "jump":
        return this.line(this.jump(instruction));
      case "define": {
        const child = new Printer(
          this.names.body.children[instruction.child] as Body,
          this.names.source,
          `${this.indent}  `,
        );
        const list = instruction.what === "method" ? `(${child.parameters(child.names.body.parameters)})` : "";
        return this.line(printStep(this.names, instruction) + list) + child.body() + this.line("end");
      }
      case "call": {
        const call = printStep(this.names, instruction);
        if (instruction.block === null) return this.line(call);
        const list = this.blockParameters(instruction.block);
        const head =
          instruction.form === "lambda" ? `${call}(${list}) {` : `${call} {${list === "" ? "" : ` |${list}|`}`;
        return this.clause(head, instruction.block.code) + this.line("}");
      }
      default:
        return this.line(printStep(this.names, instruction));
    }
  }

  private conditional(keyword: string, { condition, consequent, alternative }: If): string {
    const [next] = alternative;
    const head = this.clause(`${keyword} ${this.condition(condition)}`, consequent);
    return (
      head +
      (next?.kind === "if" && alternative.length === 1
        ? this.conditional("elsif", next)
        : this.optionalClause("else", alternative))
    );
  }

  private attempt(attempt: Try): string {
    const rescues = attempt.rescues.map(({ classes, target, code }) => {
      const list = classes.map((listed) => (listed.splat ? "*" : "") + this.computation(listed));
      return this.clause(`rescue ${list.join(", ")} => ${this.names.temp(target)}`, code);
    });
    return (
      this.clause("begin", attempt.code) +
      rescues.join("") +
      this.optionalClause("else", attempt.otherwise) +
      this.optionalClause("ensure", attempt.ensure) +
      this.line("end")
    );
  }

  /** A `finish` is always last, where Ruby needs no keyword for it. */
  private jump({ how, value }: Jump): string {
    if (how === "finish") return this.names.operand(value);
    return value.kind === "nil" ? how : `${how} ${this.names.operand(value)}`;
  }

  private computation({ code, value }: Computation): string {
    const result = this.names.operand(value);
    if (code.length === 0) return result;
    const lines = this.indented(() => this.code(code));
    if (lines.indexOf("\n") === lines.length - 1) return `(${lines.trim()}; ${result})`;
    return `(\n${lines}${this.indent}  ${result}\n${this.indent})`;
  }

  /** RIL's `not` and `nil` tests call no method of the value. */
  private condition(condition: Condition): string {
    switch (condition.kind) {
      case "truthy":
        return this.computation(condition);
      case "nil":
        return `nil.equal?(${this.computation(condition)})`;
      case "not":
        return `(${this.condition(condition.operand)} ? false : true)`;
      case "and":
      case "or":
        return `(${this.condition(condition.left)} ${condition.kind === "and" ? "&&" : "||"} ${this.condition(condition.right)})`;
    }
  }

  private blockParameters({ parameters, spreads, locals }: Block): string {
    const own = locals.filter((local) => !parameters.some((parameter) => parameter.local === local));
    const comma = spreads && parameters.length === 1 ? "," : "";
    const declared = own.length === 0 ? "" : `; ${own.map((local) => this.names.local(local)).join(", ")}`;
    return this.parameters(parameters) + comma + declared;
  }

  private parameters(parameters: readonly Parameter[]): string {
    return parameters.map((parameter) => this.parameter(parameter)).join(", ");
  }

  private parameter({ kind, local, fallback }: Parameter): string {
    const name = this.names.local(local);
    const value = fallback === null ? "" : this.computation(fallback);
    return spellParameter(kind, name, value);
  }
}

/** `value` is the default of an optional one. */
export function spellParameter(kind: Parameter["kind"], name: string, value: string): string {
  switch (kind) {
    case "required":
      return name;
    case "optional":
      return `${name} = ${value}`;
    case "rest":
      return `*${name}`;
    case "keyword":
      return `${name}:`;
    case "optionalKeyword":
      return `${name}: ${value}`;
    case "keywordRest":
      return `**${name}`;
    case "noKeywords":
      return "**nil";
    case "block":
      return `&${name}`;
  }
}
