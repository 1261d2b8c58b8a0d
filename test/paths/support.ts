// What Mix has removed from a file's reports.

import { spanOf } from "../../server/src/ril/instructions.ts";
import type { Workspace } from "../../server/src/workspace/workspace.ts";
import { lineAt } from "../support/workspace.ts";

/** A check that records what is known at each site is the ordinary one, without Mix. */
export function droppedIn(workspace: Workspace, path: string) {
  return workspace.bodiesIn(path).flatMap(
    ({
      body,
      roles: {
        whole: [unit],
      },
    }) => {
      const ordinary = workspace.checkUnit(unit, { siteFacts: new Map() }).findings;
      const kept = workspace.derivations.of(unit).derivation.findings;
      return ordinary
        .filter(({ site }) => !kept.some((each) => each.site === site))
        .map(({ site, rule }) => ({
          rule,
          method: body.name,
          line: lineAt(workspace.textOf(path), spanOf(body, site).start),
        }));
    },
  );
}
