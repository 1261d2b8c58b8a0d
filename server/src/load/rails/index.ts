// What Rails' naming conventions add to a file's definitions. Each answer depends on that one file alone.

import type { Definition } from "../../environment/definitions.ts";
import type { LoweredFile } from "../../ril/instructions.ts";
import { componentDefinitions, controllerDefinitions, helperDefinitions } from "./conventions.ts";
import { foreignRoutes } from "./foreign-routes.ts";
import { renderDefinitions } from "./renders.ts";
import { selectedColumns } from "./selected-columns.ts";
import { templateDefinitions } from "./templates.ts";
import { wrappedColumns } from "./wrapped-columns.ts";

export function railsDefinitionsOf(path: string, file: LoweredFile, loaded: readonly Definition[]): Definition[] {
  if (path.startsWith("gem:")) return [];
  return [
    ...templateDefinitions(path, file),
    ...controllerDefinitions(path, file),
    ...componentDefinitions(path, file),
    ...foreignRoutes(path, file),
    ...helperDefinitions(path, file),
    ...renderDefinitions(path, file),
    ...selectedColumns(path, file),
    ...wrappedColumns(path, file, loaded),
  ];
}
