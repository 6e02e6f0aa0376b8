// A script's statements go into a `main` method. Its classes and objects stand beside it if they can.
import type { Program } from "../compiler/program";
import { freeNames } from "../compiler/static-definitions";
import {
  canStandAlone,
  definedNames,
  descendants,
  type Node,
} from "../compiler/syntax";
import { groupByInput, type Transcript } from "../compiler/transcript";
import type { Edit, Listing } from "./listing";
import { cutIntoStatements, type Statement } from "./statements";

const SHELL_VALUES = {
  sc: "org.apache.spark.SparkContext.getOrCreate()",
  spark: "org.apache.spark.sql.SparkSession.builder().getOrCreate()",
};

/** What a transcript may name without an import. */
const SHELL_IMPORTS = [
  "HashPartitioner",
  "Partitioner",
  "RangePartitioner",
  "SparkConf",
  "SparkContext",
  "SparkException",
  "TaskContext",
];

const mentioned = (node: Node): string[] =>
  descendants(node)
    .filter(({ type }) => /^(Term|Type)\.Name$/.test(type))
    .map(({ value }) => value);

export class Script {
  readonly mainClass: string;
  /** What a transcript's `resN` and its inputs that start with a dot need. */
  readonly edits: Edit[] = [];
  /** A transcript has one for each input, and a script has one. */
  private readonly inputs: Statement[][];
  private readonly statements: Statement[];
  private readonly names: Set<string>;
  private readonly text: string;

  constructor(
    program: Program,
    nodes: Node[],
    private readonly transcript: Transcript | undefined,
  ) {
    // A transcript's code has a semicolon in place of each prompt.
    const prompts = new Set(transcript?.inputs.map(({ line }) => line));
    this.text = program.source
      .split("\n")
      .map((line, i) => (prompts.has(i + 1) ? line.replace(/^;/, " ") : line))
      .join("\n");
    const cut = cutIntoStatements(this.text, nodes);
    const parts = nodes.flatMap((node) => descendants(node));
    const spelled = parts.map(({ value }) => value);
    const groups = transcript
      ? groupByInput(nodes, transcript, program)
      : [nodes];
    let next = 0;
    this.inputs = groups.map((group) =>
      group.map((node) => ({ ...cut[next++], node })),
    );
    this.statements = this.inputs.flat();
    this.names = new Set(nodes.flatMap(mentioned));

    for (const { node, opening } of this.statements) {
      const [name] = definedNames(node);
      if (node.isResult && this.names.has(name))
        this.edits.push({
          start: opening,
          end: opening,
          text: `val ${name} = `,
        });
    }
    parts.forEach(({ value, pos }, index) => {
      if (Object.is(value, spelled[index])) return;
      const end = this.text.indexOf(".", pos.end);
      this.edits.push({ start: pos.start, end, text: value });
    });
    let mainClass = "Main";
    while (this.names.has(mainClass)) mainClass = `Script${mainClass}`;
    this.mainClass = mainClass;
  }

  writeTo(listing: Listing): void {
    const outside = this.outside();
    const write = (statement: Statement, depth = 0): void =>
      listing.excerpt(this.text, statement, depth);
    const isImport = ({ node }: Statement) => node.type === "Import";
    const first = this.statements.findIndex(({ node }) => !outside.has(node));
    const head = first < 0 ? this.statements : this.statements.slice(0, first);
    const tail = this.statements
      .slice(head.length)
      .filter(({ node }) => outside.has(node));

    const imports = SHELL_IMPORTS.filter(
      (name) => this.transcript && this.isUsedBeforeDefined(name),
    );
    if (imports.length > 0)
      listing.line(`import org.apache.spark.{${imports.join(", ")}}`);
    for (const statement of head) write(statement);
    listing.gap();
    listing.line(
      "// Serializable, since a function that calls a local method may hold on to this object.",
    );
    listing.line(`object ${this.mainClass} extends Serializable {`);
    listing.line("def main(args: Array[String]): Unit = {", 1);
    const given = Object.entries(SHELL_VALUES).filter(([name]) =>
      this.isUsedBeforeDefined(name),
    );
    for (const [name, value] of given)
      listing.line(`val ${name} = ${value}`, 2);

    let depth = 2;
    let seen = new Set(given.map(([name]) => name));
    for (const input of this.inputs) {
      // An import holds only from its place on, so it is needed on both sides.
      const inside = input.filter(
        (statement) =>
          !head.includes(statement) &&
          (isImport(statement) || !outside.has(statement.node)),
      );
      if (inside.length > 0) listing.gap();
      // An input that gives a name a new meaning starts a block.
      const defined = inside.flatMap(({ node }) => definedNames(node));
      if (defined.some((name) => seen.has(name))) {
        listing.line("locally {", depth++);
        seen = new Set();
      }
      for (const statement of inside) {
        write(statement, depth);
        for (const name of mentioned(statement.node)) seen.add(name);
      }
    }
    while (depth > 2) listing.line("}", --depth);
    if (given.length > 0) {
      listing.gap();
      listing.line(`${given[0][0]}.stop()`, 2);
    }
    listing.line("}", 1);
    listing.line("}");
    listing.gap();
    const needed = tail.findLastIndex((statement) => !isImport(statement)) + 1;
    for (const statement of tail.slice(0, needed)) write(statement);
  }

  private isUsedBeforeDefined(name: string): boolean {
    for (const input of this.inputs) {
      if (input.some(({ node }) => definedNames(node).includes(name)))
        return false;
      if (input.some(({ node }) => freeNames(node).includes(name))) return true;
    }
    return false;
  }

  /** The definitions and imports that can stand at the top of a file. */
  private outside(): Set<Node> {
    const nodes = this.statements.map(({ node }) => node);
    const defined = this.inputs.flatMap((input) => [
      ...new Set(input.flatMap(({ node }) => definedNames(node))),
    ]);
    const again = defined.filter((name, i) => defined.indexOf(name) < i);
    const outside = new Set(nodes.filter(canStandAlone));
    const local = new Set([...Object.keys(SHELL_VALUES), ...again]);
    // What uses a local name is local, and so is its companion.
    for (let size = -1; size !== outside.size;) {
      size = outside.size;
      for (const node of nodes) {
        const own = definedNames(node);
        const names = outside.has(node) ? [...own, ...freeNames(node)] : [];
        if (names.some((name) => local.has(name))) outside.delete(node);
        if (!outside.has(node)) for (const name of own) local.add(name);
      }
    }
    return outside;
  }
}
