/**
 * The entries in a Map's text, which may have been cut short. Undefined for any other text, and
 * wherever the keys' own brackets, commas or arrows leave a doubt.
 */
export function mapEntries(
  text: string,
): { entries: string[]; isCut: boolean } | undefined {
  const [, inside, end] = /^\w*Map\((.+)([)…])$/s.exec(text) ?? [];
  if (!inside) return undefined;
  const entries = [""];
  let depth = 0;
  for (const part of inside.split(/(, |[()[\]{}])/)) {
    if (part === ", " && depth === 0) entries.push("");
    else entries[entries.length - 1] += part;
    if (/^[([{]$/.test(part)) depth++;
    if (/^[)\]}]$/.test(part) && --depth < 0) return undefined;
  }
  const isCut = end === "…";
  if (isCut) entries.pop();
  const isClear =
    entries.length > 0 &&
    (isCut || depth === 0) &&
    entries.every((entry) => entry.split(" -> ").length === 2);
  return isClear ? { entries, isCut } : undefined;
}
