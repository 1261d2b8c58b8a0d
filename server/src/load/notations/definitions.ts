// Turns the declarations of any notation into definitions.

import { ANY_BLOCK, type Declaration } from "../../annotations/declarations.ts";
import { parametersOf } from "../../annotations/method-shape.ts";
import type {
  Authority,
  Definition,
  Library,
  Nesting,
  Place,
  SignatureDefinition,
} from "../../environment/definitions.ts";
import { DYN, signature, variable } from "../../types/construct.ts";
import { mapSignature, substitute } from "../../types/transform.ts";
import { type NamedType, singletonOf, type Type } from "../../types/type.ts";

export interface Surroundings {
  /** The full name of the class or module that `name` means inside `nesting`. */
  resolveModule(name: string, nesting: Nesting): string | null;
  /** Whether a pack that is on describes the gem. */
  isDescribed(gem: string): boolean;
  readonly library: Library;
}

type Of<K extends Declaration["kind"]> = Extract<Declaration, { kind: K }>;

export function definitionsOf(
  path: string,
  declarations: readonly Declaration[],
  authority: Authority,
  surroundings: Surroundings,
): Definition[] {
  // What only this file declares, as for a native extension, is not yet among the surroundings.
  const own = new Set(declarations.flatMap((each) => (each.kind === "module" ? [each.owner] : [])));
  const resolveModule: Surroundings["resolveModule"] = (name, nesting) => {
    const paths = name.startsWith("::") ? [name.slice(2)] : [...nesting.map((outer) => `${outer}::${name}`), name];
    return surroundings.resolveModule(name, nesting) ?? paths.find((each) => own.has(each)) ?? null;
  };
  const converter = new Converter(path, authority, { ...surroundings, resolveModule });
  return declarations.flatMap((declaration) => converter.convert(declaration));
}

class Converter {
  /** For a bundled generic class that is reopened: the bundled name of each of the file's type parameters. */
  private readonly renamed = new Map<string, ReadonlyMap<string, Type>>();

  constructor(
    private readonly path: string,
    private readonly authority: Authority,
    private readonly surroundings: Surroundings,
  ) {}

  convert(declaration: Declaration): Definition[] {
    const { owner } = declaration;
    const made = this.madeBy(declaration);
    const annotation = this.annotationOf(declaration);
    switch (declaration.kind) {
      case "module":
        return this.module(declaration);
      case "mixin": {
        const name = this.surroundings.resolveModule(declaration.target.name, declaration.nesting);
        if (!name) return [this.unknownAncestor(declaration, owner, declaration.target)];
        const mixin = { kind: "mixin", ...made, owner, name, how: declaration.how } as const;
        return [mixin, ...this.typeArguments(declaration, name, declaration.target)];
      }
      case "ancestorArguments": {
        const name = this.surroundings.resolveModule(declaration.target.name, declaration.nesting);
        return name ? this.typeArguments(declaration, name, declaration.target) : [];
      }
      case "typeParameters":
        return this.typeParameters(declaration);
      case "selfType":
        return [
          { kind: "fallback", isSelfType: true, ...annotation, type: this.inBundledTerms(owner, declaration.type) },
        ];
      case "method":
        return this.signatures(declaration);
      case "untypedMethod":
        return this.untypedMethod(declaration);
      case "private":
        return [{ kind: "visibility", ...made, owner, name: declaration.name, visibility: "private" }];
      case "methodAlias": {
        const { name, original } = declaration;
        if (this.bundledSignatures(owner, name).length > 0) return [];
        return [
          { kind: "method", ...made, owner, name, visibility: "public", implementation: { kind: "alias", original } },
        ];
      }
      case "variable":
        return [
          {
            kind: "variable",
            ...annotation,
            name: declaration.name,
            type: this.inBundledTerms(owner, declaration.type),
          },
        ];
      case "moduleAlias": {
        const module = this.surroundings.resolveModule(declaration.target, declaration.nesting);
        return [
          {
            kind: "constant",
            ...made,
            owner,
            name: declaration.name,
            module,
            assignedIn: null,
            type: null,
            value: null,
          },
        ];
      }
      case "typeAlias": {
        const { name, parameters, type } = declaration;
        return [{ kind: "typeAlias", ...annotation, name, parameters, type }];
      }
    }
  }

  private madeBy({ span }: Declaration): { readonly place: Place; readonly maker: string } {
    const file = this.path;
    const place =
      "site" in span ? { file, body: span.body, site: span.site } : { file, start: span.start, end: span.end };
    return { place, maker: "" };
  }

  private annotationOf(declaration: Declaration): Omit<SignatureDefinition, "kind" | "name" | "signature" | "trusted"> {
    const { owner, nesting } = declaration;
    const { authority } = this;
    return { ...this.madeBy(declaration), owner, nesting, authority, excludesNil: authority !== "documented" };
  }

  private module(declaration: Of<"module">): Definition[] {
    const { owner: name, flavor, superclass: parent, nesting } = declaration;
    const superclass = parent && this.surroundings.resolveModule(parent.name, nesting.slice(1));
    const module = { kind: "module", ...this.madeBy(declaration), name, flavor, superclass } as const;
    if (!parent) return [module];
    if (superclass) return [module, ...this.typeArguments(declaration, superclass, parent)];
    return [
      module,
      this.unknownAncestor(declaration, name, parent),
      this.unknownAncestor(declaration, singletonOf(name), parent),
    ];
  }

  private unknownAncestor(declaration: Declaration, owner: string, { name }: NamedType): Definition {
    const reason = `its ancestor \`${name}\` was not found`;
    return { kind: "open", ...this.madeBy(declaration), owner, reason, unseen: { kind: "mixin", name } };
  }

  private typeArguments(declaration: Declaration, name: string, { args }: NamedType): Definition[] {
    if (args.length === 0) return [];
    const given = args.map((argument) => this.inBundledTerms(declaration.owner, argument));
    return [{ kind: "typeArguments", ...this.annotationOf(declaration), name, args: given }];
  }

  private typeParameters(declaration: Of<"typeParameters">): Definition[] {
    const { owner } = declaration;
    const parameters = declaration.parameters.map(({ name, variance }) => ({ name, variance }));
    const bundled = this.surroundings.library.definitionsOf(owner).find((each) => each.kind === "typeParameters");
    if (!bundled) return [{ kind: "typeParameters", ...this.madeBy(declaration), owner, parameters }];
    const names = parameters.map(
      ({ name }, index) => [name, variable(bundled.parameters[index]?.name ?? name)] as const,
    );
    this.renamed.set(owner, new Map(names));
    return [];
  }

  private inBundledTerms(owner: string, type: Type): Type {
    const names = this.renamed.get(owner);
    return names ? substitute(type, (name) => names.get(name)) : type;
  }

  private bundledSignatures(owner: string, name: string): SignatureDefinition[] {
    const { library } = this.surroundings;
    if (!library.ownersOf(name).includes(owner)) return [];
    return library
      .definitionsOf(owner)
      .flatMap((each) => (each.kind === "signature" && each.name === name ? [each] : []));
  }

  /** As a library's signature it gives way to a `def` in the project. */
  private untypedMethod(declaration: Of<"untypedMethod">): SignatureDefinition[] {
    const { owner, name, parameters } = declaration;
    const isBundled = (each: string): boolean => each === owner || (owner === "Object" && each === "Kernel");
    if (this.surroundings.library.ownersOf(name).some(isBundled)) return [];
    const shape = signature(
      parametersOf(parameters, () => DYN),
      DYN,
      ANY_BLOCK,
    );
    return [
      {
        kind: "signature",
        ...this.annotationOf(declaration),
        authority: "library",
        name,
        signature: shape,
        trusted: true,
      },
    ];
  }

  private signatures(declaration: Of<"method">): SignatureDefinition[] {
    const { owner, name, role } = declaration;
    const bundled = this.bundledSignatures(owner, name);
    const extendsBundled = role === "additional" && bundled.length > 0;
    const authority = extendsBundled ? "library" : this.authority;
    // Ours are checked against the real methods, so they go before those of another library.
    if (authority === "library" && bundled.length > 0 && !extendsBundled) return [];
    const own = declaration.overloads.map((overload): SignatureDefinition => {
      const signature = this.renamed.has(owner)
        ? mapSignature(overload, (type) => this.inBundledTerms(owner, type))
        : overload;
      return {
        kind: "signature",
        ...this.annotationOf(declaration),
        authority,
        name,
        signature,
        trusted: role === "abstract",
      };
    });
    return extendsBundled ? [...own, ...bundled] : own;
  }
}
