import * as v from "valibot";
import { readEntry, writeEntry, type EntryFormat } from "../stored/entries";

// Each is an entry of its own, so that a tab never writes back another's earlier choice.

export interface Preferences {
  theme: "light" | "dark";
  /** Whether the picture updates as the user types. */
  live: boolean;
}
export type Preference = keyof Preferences;

const name = "preference";
const FORMATS: {
  [Name in Preference]: EntryFormat<{ value: Preferences[Name] }>;
} = {
  theme: { name, schema: v.object({ value: v.picklist(["light", "dark"]) }) },
  live: { name, schema: v.object({ value: v.boolean() }) },
};

export function loadPreference<Name extends Preference>(
  storage: Storage,
  name: Name,
): Preferences[Name] | undefined {
  return readEntry(storage, FORMATS[name], name)?.value;
}

export function savePreference<Name extends Preference>(
  storage: Storage,
  name: Name,
  value: Preferences[Name],
): void {
  writeEntry(storage, FORMATS[name], name, { value });
}
