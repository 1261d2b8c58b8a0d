// The structure of the code: symbols, call and type hierarchies, and inlay hints.

import * as lsp from "vscode-languageserver";
import {
  calleesOf,
  callersOf,
  callItemsAt,
  type HierarchyItem,
  subtypesOf,
  supertypesOf,
  typeItemsAt,
} from "../../features/hierarchy.ts";
import { inlayHintsIn } from "../../features/inlay-hints.ts";
import { type DocumentSymbol, type SymbolKind, searchSymbols, symbolsIn } from "../../features/symbols.ts";
import type { Task } from "../../features/task.ts";
import type { FileContext, Router } from "../router.ts";

const Kind = lsp.SymbolKind;
const KINDS: Record<SymbolKind, lsp.SymbolKind> = {
  class: Kind.Class,
  module: Kind.Module,
  method: Kind.Method,
  constructor: Kind.Constructor,
  constant: Kind.Constant,
  property: Kind.Property,
  field: Kind.Field,
  typeAlias: Kind.TypeParameter,
};

export function routeSymbols(router: Router): lsp.ServerCapabilities {
  const { session } = router;
  const takesTree = session.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;

  router.onFile(lsp.DocumentSymbolRequest.type, "documentSymbols", ({ workspace, path, places }) => {
    const tree = (symbol: DocumentSymbol): lsp.DocumentSymbol => ({
      name: symbol.name,
      detail: symbol.detail,
      kind: KINDS[symbol.kind],
      range: places.range(path, symbol),
      selectionRange: places.range(path, symbol.nameSpan),
      children: symbol.children.map(tree),
    });
    const flat = (
      { name, kind, start, end, children }: DocumentSymbol,
      containerName?: string,
    ): lsp.SymbolInformation[] => [
      { name, kind: KINDS[kind], location: places.location({ path, start, end }), containerName },
      ...children.flatMap((child) => flat(child, name)),
    ];
    const symbols = symbolsIn(workspace, path);
    return takesTree ? symbols.map(tree) : symbols.flatMap((symbol) => flat(symbol));
  });

  router.on(lsp.WorkspaceSymbolRequest.type, async ({ query }, token) => {
    const byPlace = new Map<string, lsp.SymbolInformation>();
    for (const reporter of router.isOn("workspaceSymbols") ? session.allReporters : []) {
      const symbols = await router.inFolder(reporter, { token }, function* ({ workspace, places }) {
        return (yield* searchSymbols(workspace, query)).map((symbol) => ({
          name: symbol.name,
          kind: KINDS[symbol.kind],
          location: places.location(symbol),
          containerName: symbol.container,
        }));
      });
      // A nested project's files are the outer one's too.
      for (const symbol of symbols ?? []) byPlace.set(JSON.stringify([symbol.name, symbol.location]), symbol);
    }
    return [...byPlace.values()];
  });

  router.onFile(lsp.InlayHintRequest.type, "inlayHints", function* ({ analysis, path, places }, { range }) {
    const hints = yield* inlayHintsIn(analysis, path, places.span(path, range), session.settings.inlayHints);
    return hints.map(({ offset, label, tooltip, paddingLeft }) => ({
      position: places.documentOf(path).positionAt(offset),
      label,
      kind: lsp.InlayHintKind.Type,
      tooltip: tooltip ?? undefined,
      paddingLeft,
    }));
  });

  return { documentSymbolProvider: true, workspaceSymbolProvider: true, inlayHintProvider: true };
}

/** An item may lie in a gem, so its data names the file that the hierarchy began in, and with that the project. */
function itemOf(item: HierarchyItem, { places, path }: FileContext): lsp.CallHierarchyItem {
  return {
    name: item.name,
    detail: item.detail,
    kind: KINDS[item.kind],
    ...places.location(item),
    selectionRange: places.range(item.path, item.nameSpan),
    data: { uri: places.folder.uriOf(path), path: item.path, key: item.key },
  };
}

export function routeHierarchies(router: Router): lsp.ServerCapabilities {
  const onItem = <Result>(
    type: lsp.RequestType<{ item: lsp.CallHierarchyItem }, Result, unknown>,
    answer: (context: FileContext, item: Pick<HierarchyItem, "key" | "path">) => Result | Task<Result>,
  ): void =>
    router.on(type, ({ item: { data } }, token) =>
      router.inFile({ method: type.method, feature: "hierarchy", uri: data?.uri, token }, (context) =>
        answer(context, data),
      ),
    );

  router.onPoint(lsp.CallHierarchyPrepareRequest.type, "hierarchy", (context) =>
    callItemsAt(context.workspace, context.path, context.offset).map((item) => itemOf(item, context)),
  );
  onItem(lsp.CallHierarchyIncomingCallsRequest.type, function* (context, { key }) {
    return (yield* callersOf(context.workspace, key)).map(({ item, spans }) => ({
      from: itemOf(item, context),
      fromRanges: spans.map((span) => context.places.range(item.path, span)),
    }));
  });
  onItem(lsp.CallHierarchyOutgoingCallsRequest.type, function* (context, { key, path }) {
    return (yield* calleesOf(context.workspace, key)).map(({ item, spans }) => ({
      to: itemOf(item, context),
      fromRanges: spans.map((span) => context.places.range(path, span)),
    }));
  });

  router.onPoint(lsp.TypeHierarchyPrepareRequest.type, "hierarchy", (context) =>
    typeItemsAt(context.workspace, context.path, context.offset).map((item) => itemOf(item, context)),
  );
  onItem(lsp.TypeHierarchySupertypesRequest.type, (context, { key }) =>
    supertypesOf(context.workspace, key).map((item) => itemOf(item, context)),
  );
  onItem(lsp.TypeHierarchySubtypesRequest.type, (context, { key }) =>
    subtypesOf(context.workspace, key).map((item) => itemOf(item, context)),
  );

  return { callHierarchyProvider: true, typeHierarchyProvider: true };
}
