import * as v from "valibot";

// Everything that outlasts the page is written by `stamp` and read by `load`.
// A new optional field needs no new version, provided that an older reader may ignore it.
// Any other change adds a migration here, which raises the version, and a fixture.

export type Stored = Record<string, unknown>;
export type Migration = (older: Stored) => Stored;

/** Each format's migrations. The first leads from version 1 to version 2. */
export const MIGRATIONS = {
  link: [],
  "project-file": [],
  "trace-file": [],
  "input-file": [],
  "guest-files": [],
  draft: [],
  progress: [],
  "lesson-edits": [],
  preference: [],
  "history-entry": [],
  "unfinished-runs": [],
} satisfies Record<string, Migration[]>;

export type FormatName = keyof typeof MIGRATIONS;

export interface Format<Value> {
  name: FormatName;
  /** Of the latest version. */
  schema: v.GenericSchema<unknown, Value>;
}

export type Loaded<Value> =
  | { value: Value; fault?: never }
  | { value?: never; fault: "newer"; version: number }
  | { value?: never; fault: "damaged"; field: string };

export const versionOf = (name: FormatName): number =>
  MIGRATIONS[name].length + 1;

export function isNewer(name: FormatName, stored: unknown): boolean {
  const { version } = Object(stored) as Stored;
  return typeof version === "number" && version > versionOf(name);
}

export function stamp<Value extends object>(
  { name }: Format<Value>,
  value: Value,
): { version: number } & Value {
  return { version: versionOf(name), ...value };
}

/** Checks the version, migrates, and validates. It never throws. */
export function load<Value>(
  { name, schema }: Format<Value>,
  stored: unknown,
  migrations: Migration[] = MIGRATIONS[name],
): Loaded<Value> {
  const { version } = Object(stored) as Stored;
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1)
    return { fault: "damaged", field: "version" };
  if (version > migrations.length + 1) return { fault: "newer", version };
  try {
    const latest = migrations
      .slice(version - 1)
      .reduce((older, migrate) => migrate(older), stored as Stored);
    const result = v.safeParse(schema, latest, { abortEarly: true });
    return result.success
      ? { value: result.output }
      : { fault: "damaged", field: v.getDotPath(result.issues[0]) ?? "" };
  } catch {
    // A migration meets its input before any check has.
    return { fault: "damaged", field: "" };
  }
}
