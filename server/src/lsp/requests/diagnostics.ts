// Diagnostics for a client that pulls them.

import * as lsp from "vscode-languageserver";
import { makeReport } from "../diagnostics.ts";
import type { Router } from "../router.ts";
import { unlessCancelled } from "../scheduler.ts";

export function routeDiagnostics(router: Router): lsp.ServerCapabilities {
  const { session } = router;
  const { publisher } = session;

  router.on(lsp.DocumentDiagnosticRequest.type, async ({ textDocument: { uri }, previousResultId }, token) => {
    const subject = session.subjectOf(uri);
    const report =
      subject &&
      (await router.inFolder(subject.reporter, { token }, ({ reporter, project }) =>
        reporter.reportOf(project, subject.path),
      ));
    return publisher.answerPull(report ?? makeReport(uri, null, []), previousResultId);
  });

  router.on(lsp.WorkspaceDiagnosticRequest.type, async ({ previousResultIds }, token) => {
    await unlessCancelled(session.whenIdle(), token);
    return publisher.answerWorkspacePull(previousResultIds ?? []);
  });

  const diagnosticProvider = { identifier: "rubythroat", interFileDependencies: true, workspaceDiagnostics: true };
  return publisher.clientPulls ? { diagnosticProvider } : {};
}
