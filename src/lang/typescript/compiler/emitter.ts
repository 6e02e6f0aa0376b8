import type { Position } from "../../../trace/trace";
import { CodeWriter } from "../../code-writer";
import { GLOBAL_NAMES } from "../api/names";
import { CALL_REWRITES } from "./calls";
import { CLASS_REWRITES, writeClass } from "./classes";
import { writeEchoed } from "./echo";
import {
  FUNCTION_REWRITES,
  hoistedStamps,
  writeBareFunction,
} from "./functions";
import { importsAsConstants, MODULE_REWRITES } from "./modules";
import type { Parsed } from "./parse";
import type { FoundSite, Sites } from "./sites";
import {
  bindsThis,
  childrenOf,
  isClass,
  type Node,
  type NodeOf,
} from "./syntax";

/** Writes a node in place of copying it. `copy` carries on with the ordinary treatment. */
export type Rewrite<N extends Node> = (
  node: N,
  emitter: Emitter,
  parent: Node,
) => void;
export type Rewrites = { [T in Node["type"]]?: Rewrite<NodeOf<T>> };

const REWRITES: Rewrites = {
  ...FUNCTION_REWRITES,
  ...CLASS_REWRITES,
  ...CALL_REWRITES,
  ...MODULE_REWRITES,
};
const NEEDS_SEMICOLON =
  /^(Expression|Return|Throw)Statement$|^(VariableDeclaration|PropertyDefinition)$/;

/**
 * Copies the program through, with the rewrites above, once as `main` and then each site again
 * as a factory. Generated names start with `$$`; `$$` itself is the `Hooks` object.
 */
export class Emitter {
  readonly out = new CodeWriter();
  readonly positions: Position[] = [];
  /** The site whose factory is being written; undefined in `main`. */
  factory?: FoundSite;
  /** How the outer `this` is spelled here. */
  thisText = "this";

  constructor(
    readonly parsed: Parsed,
    readonly sites: Sites,
  ) {}

  module(): void {
    const { tree } = this.parsed;
    this.write(
      `"use strict"; (function ($$, { ${GLOBAL_NAMES.join(", ")} }) {\n`,
    );
    this.write(
      `const $$main = async function (sc) { { ${importsAsConstants(tree, this)}`,
    );
    this.write(`${hoistedStamps(tree.body, this)}\n`);
    this.copy(tree, (statement) => writeEchoed(statement, tree, this));
    this.write("\n} };\nreturn { main: $$main, factories: [\n");
    for (const found of this.sites.values()) this.writeFactory(found);
    this.write("] }; })");
  }

  write(text: string): void {
    this.out.write(text);
  }

  emit(node: Node, parent: Node): void {
    const outerThis = this.thisText;
    if (bindsThis(node)) this.thisText = "this";
    this.out.mark(this.parsed.positionOf(node.start));
    const rewrite = REWRITES[node.type] as Rewrite<Node> | undefined;
    if (rewrite) rewrite(node, this, parent);
    else this.copy(node);
    this.thisText = outerThis;

    // A rewrite can change where a missing semicolon would be inferred.
    const inLoopHead =
      parent.type.startsWith("For") &&
      (parent as NodeOf<"ForStatement">).body !== node;
    if (
      NEEDS_SEMICOLON.test(node.type) &&
      !inLoopHead &&
      this.parsed.javascript[node.end - 1] !== ";"
    ) {
      this.write(";");
    }
  }

  /** Copies a node's text, or the part of it from `start`, emitting each child or letting `each` do it. */
  copy(
    node: Node,
    each?: (child: Node) => void,
    start = node.start,
    end = node.end,
  ): void {
    const { javascript } = this.parsed;
    let position = start;
    for (const child of childrenOf(node)) {
      if (child.start < start || child.end > end) continue;
      this.write(javascript.slice(position, child.start));
      if (each) each(child);
      else this.emit(child, node);
      position = child.end;
      this.out.mark(this.parsed.positionOf(position));
    }
    this.write(javascript.slice(position, end));
  }

  /** Copies a node, with `before` and `after` around one of its children. */
  wrapChild(node: Node, wrapped: Node, before: string, after: string): void {
    this.copy(node, (child) => {
      if (child === wrapped) this.write(before);
      this.emit(child, node);
      if (child === wrapped) this.write(after);
    });
  }

  /** A number by which the running code can refer to a node's place. */
  place(node: Node): number {
    return this.positions.push(this.parsed.positionOf(node.start)) - 1;
  }

  private writeFactory(found: FoundSite): void {
    const { node, site } = found;
    if (site.refusal) return this.write("null,\n");
    const names = site.variables.map(({ name }) =>
      name === "this" ? "$$this" : name,
    );
    this.factory = found;
    this.thisText = node.type === "ArrowFunctionExpression" ? "$$this" : "this";

    this.write(
      `($$super) => { ${names.map((name) => `let ${name}; `).join("")}return [`,
    );
    if (isClass(node)) writeClass(node, this, "$$super");
    else writeBareFunction(node, this);
    const cases = names.map(
      (name, index) => `if ($$i === ${index}) ${name} = $$v; `,
    );
    this.write(`, ($$i, $$v) => { ${cases.join("")}}]; },\n`);
  }
}
