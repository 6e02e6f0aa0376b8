import { append } from "../../../trace/append";
import type { Parsed } from "./parse";
import type { ClassNode } from "./syntax";

// `implements` and interfaces are erased with the types, so they are read from the source.

/** A comment, a string, an escape, a name, an arrow, or any other character. */
const TOKENS =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|(["'])(?:\\.|(?!\1)[^\\\n])*\1?|`(?:\\[^]|[^`\\])*`?|\\.|[\p{IDC}$]+|=>|\S/gu;
const NAME = /^[\p{IDS}$_]/u;

const tokensOf = (text: string): string[] =>
  (text.match(TOKENS) ?? []).filter((token) => !/^\/[/*]/.test(token));

const known = new WeakMap<Parsed, Set<string>>();

export function implementsSerializable(
  node: ClassNode,
  parsed: Parsed,
): boolean {
  const heading = tokensOf(parsed.sourceBetween(node.start, node.body.start));
  const keyword = heading.lastIndexOf("implements");
  if (keyword < 0) return false;
  if (!known.has(parsed))
    known.set(parsed, serializableInterfaces(parsed.source));
  const { names } = parentsFrom(heading, keyword + 1);
  return names.some((name) => known.get(parsed)!.has(name));
}

/** `Serializable`, and the interfaces that descend from it. */
function serializableInterfaces(source: string): Set<string> {
  const tokens = tokensOf(source);
  const children = new Map<string, string[]>();
  for (let at = 0; at < tokens.length - 1; at++) {
    if (tokens[at] !== "interface" || !NAME.test(tokens[at + 1])) continue;
    const { names, end } = parentsFrom(tokens, at + 2);
    for (const parent of names) append(children, parent, tokens[at + 1]);
    at = end;
  }
  const found = new Set(["Serializable"]);
  // A set's loop also visits what is added to it.
  for (const name of found)
    for (const child of children.get(name) ?? []) found.add(child);
  return found;
}

/** The names in the rest of a heading, outside its type parameters and arguments. */
function parentsFrom(
  tokens: string[],
  start: number,
): { names: string[]; end: number } {
  const names: string[] = [];
  let [end, depth] = [start, 0];
  for (; end < tokens.length && (depth > 0 || tokens[end] !== "{"); end++) {
    if (tokens[end] === "<") depth++;
    else if (tokens[end] === ">") depth--;
    else if (depth === 0 && NAME.test(tokens[end])) names.push(tokens[end]);
  }
  return { names, end };
}
