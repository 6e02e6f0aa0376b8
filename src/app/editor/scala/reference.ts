import "../../../lang/scala/api/index";
import {
  CLASSES,
  splitSignature,
  TABLES,
} from "../../../lang/scala/library/catalog";
import { DECLARATIONS } from "../declarations";
import { readDocs, type Doc } from "./api-docs";

/** A member of one of Spark's classes. Its signatures are the compiler's, its prose the declarations'. */
export interface Member {
  name: string;
  /** Such as `RDD[(K, V)]`. */
  receiver: string;
  /** One for each overload, from just after the name. */
  signatures: string[];
  /** The class that it gives, such as `RDD`. */
  result: string;
  /** Markdown. */
  doc: string;
}

/** Members by name, by their class's name. */
export type Reference = Map<string, Map<string, Member>>;

const DOCS = readDocs(Object.values(DECLARATIONS).join("\n"));
/** Scala's own names for documented members. */
const SYNONYMS: Record<string, string> = {
  "++": "union",
  close: "stop",
};
/** What the declarations cannot say, since TypeScript lacks the overload. */
const SCALA_ONLY = new Map([
  [
    "RDD.collect",
    "Given a partial function, it is a **narrow** transformation instead, which filters and maps at once.",
  ],
]);

export const REFERENCE: Reference = new Map(
  [...CLASSES.values()]
    .filter(({ id, in: home }) => home?.includes("spark") || id === "Builder")
    .map(({ id }) => [id, membersOf(id)]),
);

function membersOf(id: string): Map<string, Member> {
  const members = new Map<string, Member>();
  for (const { receiver, members: table } of TABLES.get(id) ?? []) {
    for (const [names, rest] of Object.keys(table).map(splitSignature)) {
      const signature = asWritten(rest);
      for (const name of names) {
        const doc = DOCS.get(`${id}.${SYNONYMS[name] ?? name}`);
        const member = members.get(name) ?? {
          name,
          receiver,
          signatures: [],
          result: /(\w*)[^:]*$/.exec(signature.split(": ").at(-1)!)![1],
          doc: [
            doc && asMarkdown(doc, signature),
            SCALA_ONLY.get(`${id}.${name}`),
          ]
            .filter(Boolean)
            .join("\n\n"),
        };
        if (!member.signatures.includes(signature))
          member.signatures.push(signature);
        members.set(name, member);
      }
    }
  }
  return members;
}

/** Without the compiler's own parameters, and its stand-ins for defaults. */
function asWritten(signature: string): string {
  return signature
    .replace(/\(using (?:[^()]|\([^()]*\))*\)/g, "")
    .replace(/, \w+: ClassTag\[\w+\] = found/g, "")
    .replace(/= (?:default|none|found)\b/g, "= …");
}

function asMarkdown({ text, parameters }: Doc, signature: string): string {
  const has = (name: string) => new RegExp(`\\b${name}: `).test(signature);
  // Spark calls some of its function parameters `func`.
  const own = (name: string) => (name === "f" && has("func") ? "func" : name);
  // A group is an array only in TypeScript.
  const prose = signature.includes("Iterable[")
    ? text.replaceAll("an array", "an `Iterable`")
    : text;
  return [
    prose.replaceAll("`f`", `\`${own("f")}\``),
    ...parameters
      .filter(([name]) => has(own(name)))
      .map(([name, about]) => `\`${own(name)}\`: ${about}`),
  ].join("\n\n");
}
