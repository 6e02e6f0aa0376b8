import type { LanguageId } from "./program";

export const LANGUAGE_NAMES: Record<LanguageId, string> = {
  ts: "TypeScript",
  scala: "Scala",
};

const EXTENSIONS = new Map<string, LanguageId>([
  ["ts", "ts"],
  ["mts", "ts"],
  ["js", "ts"],
  ["mjs", "ts"],
  ["scala", "scala"],
]);

export function languageOfFile(name: string): LanguageId | undefined {
  return EXTENSIONS.get(/\.(\w+)$/.exec(name)?.[1].toLowerCase() ?? "");
}
