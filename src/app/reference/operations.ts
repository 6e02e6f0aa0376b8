import type { Example } from "../../lessons/reference/example";
import { SECTIONS } from "../../lessons/reference/sections";
import { DECLARATIONS } from "../editor/declarations";
import { readDocs } from "../editor/scala/api-docs";

/** An operation's example, with what the editor's hover says of it. Backticks mark code. */
export interface Operation extends Example {
  section: string;
  /** Absent for what neither transforms an RDD nor runs a job. */
  kind?: "source" | "narrow" | "wide" | "action";
  doc: string;
  /** The doc's first sentence that is not about the kind. */
  summary: string;
}

const declarations = Object.values(DECLARATIONS).join("\n");
const DOCS = readDocs(declarations);
const KIND = /\*\*(Narrow|Wide|Action)\b/;

function hoverDoc(id: string): string {
  const key = id.includes(".")
    ? id.replace(/^sc\./, "SparkContext.")
    : `RDD.${id}`;
  const ofClass = new RegExp(
    `/\\*\\* (.*) \\*/\\s*(?:abstract )?class ${id}\\b`,
  );
  return DOCS.get(key)?.text ?? ofClass.exec(declarations)?.[1] ?? "";
}

export const OPERATIONS: Operation[] = Object.entries(SECTIONS).flatMap(
  ([section, examples]) =>
    examples.map((example) => {
      const doc = example.doc ?? hoverDoc(example.id);
      const marked = KIND.exec(doc)?.[1].toLowerCase() as Operation["kind"];
      const sentences = doc.split(/(?<=\.|\.\*\*) (?=[A-Z*`])/);
      return {
        ...example,
        section,
        kind: marked ?? (section === "Sources" ? "source" : undefined),
        doc: doc.replaceAll("**", ""),
        summary: sentences.find((sentence) => !KIND.test(sentence)) ?? "",
      };
    }),
);

/** Those that have every word of the query: first by their whole name, then by part of it, then the rest. */
export function search(query: string): Operation[] {
  const words = query.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const rank = ({ id }: Operation) => {
    const name = id.toLowerCase();
    if (name.replace(/^sc\./, "") === words.join("")) return 0;
    return words.every((word) => name.includes(word)) ? 1 : 2;
  };
  return OPERATIONS.filter(({ id, kind, doc, section }) => {
    const text = [id, kind, doc, section].join(" ").toLowerCase();
    return words.every((word) => text.includes(word));
  }).sort((a, b) => rank(a) - rank(b));
}
