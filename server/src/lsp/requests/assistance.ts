// What is shown while reading and typing: hover, completion and signature help.

import * as lsp from "vscode-languageserver";
import { completionsAt } from "../../features/completion/completion.ts";
import { describeCompletion } from "../../features/completion/describe.ts";
import type { CompletionKind } from "../../features/completion/items.ts";
import type { Rendered } from "../../features/display/card.ts";
import { finishGuess } from "../../features/guesses.ts";
import { hoverAt } from "../../features/hover.ts";
import { signatureHelpAt } from "../../features/signature-help.ts";
import type { Reporter } from "../reporter.ts";
import type { Router } from "../router.ts";

const Kind = lsp.CompletionItemKind;
const KINDS: Record<CompletionKind, lsp.CompletionItemKind> = {
  method: Kind.Method,
  variable: Kind.Variable,
  field: Kind.Field,
  constant: Kind.Constant,
  class: Kind.Class,
  module: Kind.Module,
  keyword: Kind.Keyword,
  keywordArgument: Kind.Property,
  typeAlias: Kind.TypeParameter,
  symbol: Kind.EnumMember,
};

/** A client that names no format gets Markdown, as the protocol's oldest hovers were. */
function markupOf(
  { markdown, plainText }: Rendered,
  formats: readonly lsp.MarkupKind[] = ["markdown"],
): lsp.MarkupContent {
  return formats.includes("markdown") ? { kind: "markdown", value: markdown } : { kind: "plaintext", value: plainText };
}

export function routeAssistance(router: Router): lsp.ServerCapabilities {
  const { hover, completion, signatureHelp } = router.session.capabilities.textDocument ?? {};
  const guessing = new WeakSet<Reporter>();
  /** A guess that was too slow for one answer is finished for the next. */
  const guessOn = (reporter: Reporter): void => {
    // One waiting task finishes whichever guess is the latest.
    if (guessing.has(reporter)) return;
    guessing.add(reporter);
    router
      .inFolder(reporter, { token: lsp.CancellationToken.None, isPatient: true }, ({ workspace }) =>
        finishGuess(workspace),
      )
      .catch((error: unknown) => router.session.noteFailure(error))
      .finally(() => guessing.delete(reporter));
  };

  router.onPoint(lsp.HoverRequest.type, "hover", function* ({ analysis, path, offset, places, reporter }) {
    const found = yield* hoverAt(analysis, path, offset, places.linkTo);
    guessOn(reporter);
    return found && { contents: markupOf(found, hover?.contentFormat), range: places.range(path, found) };
  });

  const takesDefaultRange = completion?.completionList?.itemDefaults?.includes("editRange");
  const showsDetails = completion?.completionItem?.labelDetailsSupport;
  router.onPoint(
    lsp.CompletionRequest.type,
    "completion",
    function* ({ analysis, path, offset, places, reporter }, { textDocument }) {
      const list = yield* completionsAt(analysis, path, offset);
      guessOn(reporter);
      const range = places.range(path, list);
      const items = list.items.map(
        ({ label, kind, sortKey, insertText, source, about }): lsp.CompletionItem => ({
          label,
          kind: KINDS[kind],
          sortText: sortKey,
          ...(showsDetails ? { labelDetails: { description: source } } : { detail: source }),
          ...(takesDefaultRange ? { textEditText: insertText } : { textEdit: { range, newText: insertText ?? label } }),
          data: about ? { uri: textDocument.uri, about } : undefined,
        }),
      );
      return {
        isIncomplete: list.isIncomplete,
        items,
        ...(takesDefaultRange && { itemDefaults: { editRange: range } }),
      };
    },
  );

  router.onResolve(lsp.CompletionResolveRequest.type, "completion", ({ analysis, places }, item) => {
    const description = describeCompletion(analysis, item.data.about, places.linkTo);
    if (!description) return item;
    const documentation = markupOf(description, completion?.completionItem?.documentationFormat);
    return { ...item, detail: description.detail, documentation };
  });

  const { parameterInformation, documentationFormat } = signatureHelp?.signatureInformation ?? {};
  router.onPoint(lsp.SignatureHelpRequest.type, "signatureHelp", ({ analysis, path, offset }) => {
    const help = signatureHelpAt(analysis, path, offset);
    if (!help) return null;
    const signatures = help.signatures.map(({ label, documentation, parameters, activeParameter }) => ({
      label,
      documentation: markupOf({ markdown: documentation, plainText: documentation }, documentationFormat),
      parameters: parameters.map(
        ({ start, end }): lsp.ParameterInformation => ({
          label: parameterInformation?.labelOffsetSupport ? [start, end] : label.slice(start, end),
        }),
      ),
      // One past the last marks none.
      activeParameter: activeParameter ?? parameters.length,
    }));
    const { activeSignature } = help;
    return { signatures, activeSignature, activeParameter: signatures[activeSignature]?.activeParameter };
  });

  return {
    hoverProvider: true,
    completionProvider: { triggerCharacters: [".", ":", "@", "$", "%"], resolveProvider: true },
    signatureHelpProvider: { triggerCharacters: ["(", ",", " "] },
  };
}
