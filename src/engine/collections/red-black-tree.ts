type Side = 0 | 1;
const other = (side: Side): Side => (1 - side) as Side;

export interface TreeNode {
  entry: number;
  red: boolean;
  parent?: TreeNode;
  children: [TreeNode?, TreeNode?];
}

/** The textbook tree. Its shape matters here: it decides the order of a crowded HashMap bucket. */
export class RedBlackTree {
  root?: TreeNode;
  private readonly nodes = new Map<number, TreeNode>();

  constructor(private readonly compare: (a: number, b: number) => number) {}

  /** Gives the entry that the new one was hung from, before any rebalancing. */
  insert(entry: number): number | undefined {
    let [parent, side]: [TreeNode | undefined, Side] = [undefined, 0];
    for (let at = this.root; at; at = at.children[side]) {
      parent = at;
      side = this.compare(entry, at.entry) <= 0 ? 0 : 1;
    }
    const node: TreeNode = { entry, red: true, parent, children: [] };
    this.nodes.set(entry, node);
    if (parent) parent.children[side] = node;
    else this.root = node;
    this.repairRed(node);
    return parent?.entry;
  }

  remove(entry: number): void {
    let node = this.nodes.get(entry)!;
    if (node.children[0] && node.children[1]) {
      let successor = node.children[1];
      while (successor.children[0]) successor = successor.children[0];
      node.entry = successor.entry;
      this.nodes.set(node.entry, node);
      node = successor;
    }
    const child = node.children[0] ?? node.children[1];
    if (child) child.red = false;
    else if (!node.red) this.repairBlack(node);
    this.replace(node, child);
  }

  private repairRed(start: TreeNode): void {
    for (let node = start; node.parent?.red;) {
      let { parent } = node;
      const grandparent = parent.parent!;
      const side = sideOf(parent);
      const uncle = grandparent.children[other(side)];
      grandparent.red = true;
      if (uncle?.red) {
        parent.red = uncle.red = false;
        node = grandparent;
        continue;
      }
      if (sideOf(node) !== side) parent = this.lift(node);
      this.lift(parent).red = false;
      break;
    }
    this.root!.red = false;
  }

  /** Makes up for the black node that the paths through `start` are about to lose. */
  private repairBlack(start: TreeNode): void {
    let node = start;
    while (node.parent && !node.red) {
      const { parent } = node;
      const far = other(sideOf(node));
      if (parent.children[far]!.red) {
        this.lift(parent.children[far]!).red = false;
        parent.red = true;
      }
      let sibling = parent.children[far]!;
      if (!sibling.children.some((child) => child?.red)) {
        sibling.red = true;
        node = parent;
        continue;
      }
      if (!sibling.children[far]?.red)
        sibling = this.lift(sibling.children[other(far)]!);
      sibling.red = parent.red;
      parent.red = sibling.children[far]!.red = false;
      this.lift(sibling);
      return;
    }
    node.red = false;
  }

  /** Rotates a node into its parent's place. */
  private lift(node: TreeNode): TreeNode {
    const [parent, side] = [node.parent!, sideOf(node)];
    const inner = node.children[other(side)];
    this.replace(parent, node);
    parent.children[side] = inner;
    if (inner) inner.parent = parent;
    node.children[other(side)] = parent;
    parent.parent = node;
    return node;
  }

  private replace(old: TreeNode, node: TreeNode | undefined): void {
    if (old.parent) old.parent.children[sideOf(old)] = node;
    else this.root = node;
    if (node) node.parent = old.parent;
  }
}

function sideOf(node: TreeNode): Side {
  return node.parent!.children[0] === node ? 0 : 1;
}
