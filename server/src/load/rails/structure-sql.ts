// Rewrites the tables of db/structure.sql as the Ruby of a db/schema.rb, each column on the line that it had.

/** Tried in order against what follows a column's name. A type that is not here gives an untyped column. */
const CASTS: readonly (readonly [RegExp, string])[] = [
  [/^(bool|boolean|tinyint\(1\))(?!\w)/, "boolean"],
  [/^((tiny|small|medium|big)?int|integer|int[248]|(small|big)?serial)\b/, "integer"],
  [/^(float[48]?|double|real)\b/, "float"],
  [/^(decimal|numeric|money)\b/, "decimal"],
  [/^(timestamp|timestamptz|datetime|time)\b/, "datetime"],
  [/^date\b/, "date"],
  [/^((tiny|medium|long)?text|citext)\b/, "text"],
  [/^(n?(var)?char|character|enum)\b/, "string"],
  [/^((tiny|medium|long)?blob|bytea|(var)?binary)\b/, "binary"],
  [/^uuid\b/, "uuid"],
  [/^(inet|cidr)\b/, "inet"],
  [/^hstore\b/, "hstore"],
];

const NAME = String.raw`(?:"[^"]+"|\`[^\`]+\`|\w+)`.replaceAll("\\`", "`");
const TABLE = new RegExp(
  String.raw`^CREATE\s+(?:UNLOGGED\s+)?TABLE\s+(?:IF NOT EXISTS\s+)?(?:${NAME}\.)?(${NAME})\s*\(`,
  "gim",
);
const COLUMN = new RegExp(String.raw`^(${NAME})\s+(?:\w+\.)?([\s\S]*)`);
const CONSTRAINT = /^(CONSTRAINT|PRIMARY\s+KEY|FOREIGN\s+KEY|UNIQUE|KEY|INDEX|FULLTEXT|SPATIAL|CHECK|EXCLUDE|LIKE)\b/;
/** Quoted text and comments, in which punctuation means nothing, and the punctuation itself. */
const TOKEN = /'(?:[^']|'')*'|"[^"]*"|`[^`]*`|--.*|\/\*[\s\S]*?\*\/|[(),]/g;

export function schemaRubyOf(sql: string): string {
  const lineStarts = [0, ...[...sql.matchAll(/\n/g)].map((match) => match.index + 1)];
  const lines = lineStarts.map((): string[] => []);
  let line = 0;
  const write = (offset: number, statement: string): void => {
    while ((lineStarts[line + 1] ?? Number.POSITIVE_INFINITY) <= offset) line++;
    lines[line]?.push(statement);
  };
  write(0, "ActiveRecord::Schema.define do");
  for (const table of sql.matchAll(TABLE)) {
    write(table.index, `create_table ${rubyString(table[1] ?? "")}, id: false do |t|`);
    for (const { offset, text } of entriesFrom(sql, table.index + table[0].length)) {
      const column = CONSTRAINT.test(text) ? null : COLUMN.exec(text);
      if (column) write(offset, columnStatement(column[1] ?? "", (column[2] ?? "").toLowerCase()));
    }
    write(0, "end");
  }
  write(sql.length, "end");
  return lines.map((statements) => statements.join("; ")).join("\n");
}

/** The comma-separated entries from `start` to the parenthesis that closes them. */
function entriesFrom(sql: string, start: number): { offset: number; text: string }[] {
  const entries: { offset: number; text: string }[] = [];
  const tokens = new RegExp(TOKEN);
  tokens.lastIndex = start;
  let from = start;
  let depth = 0;
  for (let token = tokens.exec(sql); token && depth >= 0; token = tokens.exec(sql)) {
    if (token[0] === "(") depth++;
    if (token[0] === ")") depth--;
    if (depth >= 0 && !(depth === 0 && token[0] === ",")) continue;
    const text = sql.slice(from, token.index).replace(/^(\s|--.*|\/\*[\s\S]*?\*\/)+/, "");
    entries.push({ offset: token.index - text.length, text });
    from = token.index + 1;
  }
  return entries;
}

function columnStatement(name: string, definition: string): string {
  const unquoted = definition.replace(/'(?:[^']|'')*'/g, "''");
  const cast = CASTS.find(([pattern]) => pattern.test(unquoted))?.[1] ?? "json";
  const digits = cast === "decimal" ? /^\w+\((\d+)(?:,\s*(\d+))?\)/.exec(unquoted) : null;
  const options = [
    ...(/\bnot null\b|\bprimary key\b/.test(unquoted) ? ["null: false"] : []),
    ...(/^[\w (),]*\[\]/.test(unquoted.split(" default ")[0] ?? "") ? ["array: true"] : []),
    ...(digits ? [`precision: ${Number(digits[1])}, scale: ${Number(digits[2] ?? 0)}`] : []),
  ];
  return [`t.${cast} ${rubyString(name)}`, ...options].join(", ");
}

const rubyString = (name: string): string => `'${name.replace(/^["`]|["`]$/g, "").replace(/['\\\r\n]/g, "_")}'`;
