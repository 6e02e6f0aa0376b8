/** An element of an exported picture. A string among its children is only ever text. */
export interface Tag {
  name: string;
  attributes: Record<string, string | number | undefined>;
  children: (Tag | string)[];
}

export const tag = (
  name: string,
  attributes: Tag["attributes"] = {},
  children: Tag["children"] = [],
): Tag => ({ name, attributes, children });

/** XML has no way to write these, and one of them would make the whole file unreadable. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

/** For text, or an attribute in double quotes, in XML or HTML. */
export function escapeMarkup(text: string): string {
  return text
    .replace(UNWRITABLE, "\ufffd")
    .replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

export function markupOf(node: Tag | string): string {
  if (typeof node === "string") return escapeMarkup(node);
  const attributes = Object.entries(node.attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escapeMarkup(String(value))}"`)
    .join("");
  return node.children.length === 0
    ? `<${node.name}${attributes}/>`
    : `<${node.name}${attributes}>${node.children.map(markupOf).join("")}</${node.name}>`;
}

export function textOf(node: Tag | string): string {
  return typeof node === "string" ? node : node.children.map(textOf).join("");
}
