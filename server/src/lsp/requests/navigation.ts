// From a name to its definitions and its uses.

import * as lsp from "vscode-languageserver";
import type { Location } from "../../features/analysis.ts";
import { declarationsAt, definitionsAt, implementationsAt, typeDefinitionsAt } from "../../features/definition.ts";
import { highlightsAt, referencesAt } from "../../features/references.ts";
import type { Places } from "../places.ts";
import type { Router } from "../router.ts";

const located = (places: Places, all: readonly Location[]): lsp.Location[] => all.map((each) => places.location(each));

export function routeNavigation(router: Router): lsp.ServerCapabilities {
  router.onPoint(lsp.DefinitionRequest.type, "definition", function* ({ workspace, path, offset, places }) {
    return located(places, yield* definitionsAt(workspace, path, offset));
  });
  router.onPoint(lsp.DeclarationRequest.type, "definition", function* ({ workspace, path, offset, places }) {
    return located(places, yield* declarationsAt(workspace, path, offset));
  });
  router.onPoint(lsp.TypeDefinitionRequest.type, "definition", ({ workspace, path, offset, places }) =>
    located(places, typeDefinitionsAt(workspace, path, offset)),
  );
  router.onPoint(lsp.ImplementationRequest.type, "definition", ({ workspace, path, offset, places }) =>
    located(places, implementationsAt(workspace, path, offset)),
  );

  router.onPoint(lsp.ReferencesRequest.type, "references", function* ({ workspace, path, offset, places }, params) {
    const all = yield* referencesAt(workspace, path, offset);
    return located(places, params.context?.includeDeclaration ? all : all.filter(({ role }) => role !== "definition"));
  });
  router.onPoint(lsp.DocumentHighlightRequest.type, "highlights", function* ({ workspace, path, offset, places }) {
    const { Read, Write } = lsp.DocumentHighlightKind;
    return (yield* highlightsAt(workspace, path, offset)).map((each) => ({
      range: places.range(path, each),
      kind: each.role === "definition" || each.role === "write" ? Write : Read,
    }));
  });

  return {
    definitionProvider: true,
    declarationProvider: true,
    typeDefinitionProvider: true,
    implementationProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
  };
}
