import { isNewer, load, stamp, type Format, type FormatName } from "./formats";

// Entries of `localStorage` and `sessionStorage`. All of these throw when that is blocked.

/** What the keys of each format's entries start with. */
const PREFIXES = {
  draft: "shuffleboard.draft.",
  progress: "shuffleboard.progress.",
  "lesson-edits": "shuffleboard.lesson.",
  preference: "shuffleboard.preference.",
  "unfinished-runs": "shuffleboard.unfinished.",
} satisfies Partial<Record<FormatName, string>>;

type EntryName = keyof typeof PREFIXES;
export type EntryFormat<Value> = Format<Value> & { name: EntryName };

export const keyOf = (name: EntryName, id = ""): string => PREFIXES[name] + id;

function parsed(storage: Storage, key: string): unknown {
  const text = storage.getItem(key);
  try {
    return JSON.parse(text ?? "null");
  } catch {
    return null;
  }
}

export function idsIn(storage: Storage, name: EntryName): string[] {
  return Array.from({ length: storage.length }, (_, at) => storage.key(at)!)
    .filter((key) => key.startsWith(keyOf(name)))
    .map((key) => key.slice(keyOf(name).length));
}

/** Undefined for one that is absent, damaged or newer. */
export function readEntry<Value>(
  storage: Storage,
  format: EntryFormat<Value>,
  id: string,
): Value | undefined {
  return load(format, parsed(storage, keyOf(format.name, id))).value;
}

/** Without a value, it removes the entry. One that a newer Shuffleboard wrote stays as it is. */
export function writeEntry<Value extends object>(
  storage: Storage,
  format: EntryFormat<Value>,
  id: string,
  value?: Value,
): void {
  const key = keyOf(format.name, id);
  if (isNewer(format.name, parsed(storage, key))) return;
  if (value) storage.setItem(key, JSON.stringify(stamp(format, value)));
  else storage.removeItem(key);
}

export function countNewerEntries(storage: Storage): number {
  return (Object.keys(PREFIXES) as EntryName[]).flatMap((name) =>
    idsIn(storage, name).filter((id) =>
      isNewer(name, parsed(storage, keyOf(name, id))),
    ),
  ).length;
}
