// Types as text for one place in the source, with class names as short as that place allows.

import type { Nesting } from "../../environment/definitions.ts";
import type { Environment } from "../../environment/environment.ts";
import { type InferredMethod, overloadsOf } from "../../infer/inference.ts";
import { ANY, named, operator, signature as signatureOf } from "../../types/construct.ts";
import { printSignature, printType } from "../../types/print.ts";
import { printRbsSignature, printRbsType } from "../../types/print-rbs.ts";
import { mapParts, mapSignature } from "../../types/transform.ts";
import { attachedTo, isSingleton, type Signature, type Type } from "../../types/type.ts";
import type { Style } from "./style.ts";

export class Spelling {
  constructor(
    private readonly environment: Environment,
    private readonly nesting: Nesting,
    readonly style: Style,
  ) {}

  type(type: Type): string {
    return (this.style === "type" ? printType : printRbsType)(this.shortened(type));
  }

  signature(name: string, signature: Signature): string {
    const short = mapSignature(signature, (type) => this.shortened(type));
    if (this.style === "type") return printSignature(short);
    return printRbsSignature(name === "initialize" ? signatureOf(short.parameters, ANY, short.block) : short);
  }

  overloads(method: InferredMethod): string[] {
    return overloadsOf(method).map((signature) => this.signature(method.name, signature));
  }

  shortened(type: Type): Type {
    if (type.kind !== "nominal") return mapParts(type, (part) => this.shortened(part));
    if (isSingleton(type.name)) return operator("class", named(this.nameOf(attachedTo(type.name))));
    return named(
      this.nameOf(type.name),
      type.args.map((argument) => this.shortened(argument)),
    );
  }

  /** Only lexical scopes shorten a name, since RBS does not look in ancestors. */
  private nameOf(name: string): string {
    const inner = this.nesting.filter((scope) => name.startsWith(`${scope}::`));
    const candidates = [...inner.map((scope) => name.slice(scope.length + 2)), name];
    return candidates.find((path) => this.environment.resolvePath(this.nesting, path)?.module === name) ?? `::${name}`;
  }
}

export const rubyString = (text: string): string => `'${text.replace(/['\\]/g, "\\$&")}'`;
