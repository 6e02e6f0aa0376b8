/** The prose of a declared member, without its TypeScript examples. */
export interface Doc {
  text: string;
  parameters: [name: string, text: string][];
}

const PART =
  /^[ \t]*(?:declare |abstract )*(?:interface|class) (\w+)|\/\*\*((?:(?!\*\/)[^])*)\*\/\s*(?:(?:abstract|static|readonly) )*(\w+)[(<:?]/gm;

/** The JSDoc of each member in TypeScript declarations, by `Owner.member`. The first overload's wins. */
export function readDocs(declarations: string): Map<string, Doc> {
  const docs = new Map<string, Doc>();
  let owner = "";
  for (const [, type, comment, member] of declarations.matchAll(PART)) {
    owner = type ?? owner;
    if (type || docs.has(`${owner}.${member}`)) continue;
    const [text, ...tags] = comment
      .replace(/\s*\n\s*\*?\s*/g, " ")
      .split(/ (?=@[a-z]+\b)/);
    docs.set(`${owner}.${member}`, {
      text: text.trim(),
      parameters: tags.flatMap((tag): Doc["parameters"] => {
        const [, name, about] = /^@param (\w+) (.*)/.exec(tag) ?? [];
        return name ? [[name, about.trim()]] : [];
      }),
    });
  }
  return docs;
}
