import {
  loadPreference,
  savePreference,
  type Preference,
  type Preferences,
} from "../../project/preferences";

export function preferred<Name extends Preference>(
  name: Name,
): Preferences[Name] | undefined {
  try {
    return loadPreference(localStorage, name);
  } catch {
    return undefined;
  }
}

export function prefer<Name extends Preference>(
  name: Name,
  value: Preferences[Name],
): void {
  try {
    savePreference(localStorage, name, value);
  } catch {
    // With storage blocked, the choice lasts as long as the page.
  }
}
