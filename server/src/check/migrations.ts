// A migration was written for an earlier schema and earlier models, so today's say little about it.

const MIGRATION = /(?:^|\/)(?:db\/(?:[^/]+\/)+\d+_[\w.]+|(?:db|script)\/\w*migrations\/[^/]+)\.rb$/;
/** What migrations share is as old as they are. */
const HELPER = /(?:^|\/)db\/(?:migrate\/[^/]+|migration_?(?:helper|util)[\w/]*)\.rb$/;

export const isMigration = (path: string): boolean => MIGRATION.test(path) || HELPER.test(path);

/** Ends the name of the module that holds a model's columns. */
export const ATTRIBUTES = "::GeneratedAttributeMethods";
