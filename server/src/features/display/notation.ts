// Types and names as the editor shows them: in the notation of the file, and without classes that only we made up.

import { splitName } from "../../annotations/declarations.ts";
import type { Nesting } from "../../environment/definitions.ts";
import type { Environment, MethodName } from "../../environment/environment.ts";
import { DYN, nominal } from "../../types/construct.ts";
import { printArms, printSignature, printType } from "../../types/print.ts";
import { printRbsSignature, printRbsType } from "../../types/print-rbs.ts";
import { mapParts, mapSignature } from "../../types/transform.ts";
import { attachedTo, isSingleton, plainName, type Signature, singletonOf, type Type } from "../../types/type.ts";
import type { Analysis } from "../analysis.ts";
import { annotatorFor } from "../annotate/annotator.ts";
import type { Style, Styles } from "../annotate/style.ts";
import { methodLabel } from "../diagnostics/phrases.ts";
import { keptPerRevision } from "../kept.ts";
import { isSignatureFile } from "../type-text.ts";

/** False for an anonymous class, a template's, and those of our own signature packs. */
export const isWritableName = (name: string): boolean =>
  !name.startsWith("Rubythroat::") && /^\p{Lu}[\p{L}\p{N}_]*(::\p{Lu}[\p{L}\p{N}_]*)*$/u.test(name);

/** The class that the user thinks of: a model for the module of its columns, and the base class for a template's. */
export const shownClass = keptPerRevision(findShownClass);

function findShownClass(environment: Environment, name: string): string {
  if (isSingleton(name)) return singletonOf(shownClass(environment, attachedTo(name)));
  if (!isWritableName(name)) {
    const named = environment.ancestorsOf(name).find((it) => isWritableName(it) && environment.superclassOf(it));
    return named ?? name;
  }
  const [outer] = splitName(name);
  if (outer === "Object" || environment.moduleOf(name)?.bundled || !environment.ancestorsOf(outer).includes(name))
    return name;
  const hasBody = environment.definitionsOf(singletonOf(name)).some(({ kind }) => kind === "scope");
  return hasBody || environment.moduleOf(name)?.flavor !== "module" ? name : outer;
}

/** `Book#title` or `Book.find`; the name alone for a method of the top level or a template. */
export function shownMethod(environment: Environment, { owner, name }: MethodName): string {
  const shown = shownClass(environment, owner);
  return isWritableName(plainName(owner)) ? methodLabel({ owner: shown, name }) : name;
}

const stylesOf = keptPerRevision((): { styles?: Styles } => ({}));

export class Notation {
  private constructor(
    private readonly environment: Environment,
    readonly style: Style,
    private readonly nameOf: (name: string) => string,
  ) {}

  static of(analysis: Analysis, path: string): Notation {
    const { workspace } = analysis;
    // What most files use changes only with their annotations, and takes a look at every file to learn.
    const habits = stylesOf(workspace.environment, analysis.configuration.annotationStyle ?? "");
    habits.styles ??= annotatorFor(analysis).styles;
    const style = isSignatureFile(path) ? "rbs" : habits.styles.of(workspace.fileOf(path));
    return new Notation(analysis.workspace.environment, style, (name) => name);
  }

  /** Leaves out the modules that the code is in. */
  inside(nesting: Nesting): Notation {
    const nameOf = (name: string): string => {
      if (isSingleton(name)) return singletonOf(nameOf(attachedTo(name)));
      const shorter = nesting.flatMap((scope) => (name.startsWith(`${scope}::`) ? name.slice(scope.length + 2) : []));
      return shorter.find((path) => this.environment.resolvePath(nesting, path)?.module === name) ?? name;
    };
    return new Notation(this.environment, this.style, nameOf);
  }

  /** Leaves out the modules around each class, where there is little room. */
  get brief(): Notation {
    return new Notation(this.environment, this.style, (name) => name.replace(/[^^].*::/, ""));
  }

  type(type: Type): string {
    const unions: string[] = [];
    const shown = this.shown(type, unions);
    return this.style === "type" ? printType(shown) : withUnions(printRbsType(shown), unions);
  }

  /** From the opening parenthesis on. */
  signature(signature: Signature): string {
    const unions: string[] = [];
    const shown = mapSignature({ ...signature, self: null }, (type) => this.shown(type, unions));
    if (this.style === "type") return printSignature(shown);
    const text = withUnions(printRbsSignature(shown), unions);
    return text.replace(/^\[[^\]]*\] /, "").replace(/(?<![\w:"])top(?![\w:"])/g, "untyped");
  }

  /** In RBS, `untyped` swallows the other arms of a union. A reader wants to see them, so those are printed apart. */
  private shown(type: Type, unions: string[]): Type {
    const parts = mapParts(type, (part) => this.shown(part, unions));
    if (parts.kind === "nominal") return nominal(this.nameOf(shownClass(this.environment, parts.name)), parts.args);
    if (parts.kind !== "union" || this.style === "type" || printRbsType(parts) !== "untyped") return parts;
    const text = withUnions(printArms(parts.arms, "bool", printRbsType).join(" | "), unions);
    return text === "untyped | nil" ? DYN : nominal(`union__${unions.push(text) - 1}`);
  }
}

const withUnions = (text: string, unions: readonly string[]): string =>
  text.replace(/union__(\d+)/g, (_, at: string) => unions[Number(at)] ?? "");
