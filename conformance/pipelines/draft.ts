import type { Folder } from "../folder";
import type { Dice } from "./dice";
import { KEY_TYPES, type KeyType } from "./key-types";
import { code, either, tuple, type Code, type Twin } from "./twin";

/** One of a pipeline's key types, with the function that makes its keys from Ints. */
export interface Keys extends KeyType {
  maker: string;
  /** `maker` tells this many Ints apart. */
  spread: number;
}

/** An RDD of pairs of a key and an Int that is not negative. Every step gives one. */
export interface Pairs {
  text: Twin;
  keys: Keys;
  /** An estimate, good enough to keep joins from exploding. */
  rows: number;
}

const PARTITION_COUNTS = [1, 2, 2, 3, 3, 3, 4, 5, 5, 7, 11];
const SOURCE_SIZES = [0, 1, 4, 9, 30, 30, 80, 80, 200, 200, 450, 700];
const SPREADS = [3, 12, 60, 250, 600];

const NUMBERS_FILE = "numbers.txt";
const NUMBERS = Array.from({ length: 701 }, (_, line) => (line * 37) % 701);

/** What a pipeline's working folder must hold. */
export const INPUT_FILES: Folder = {
  [NUMBERS_FILE]: new TextEncoder().encode(NUMBERS.join("\n")),
};

/** A pipeline being written: its lines, and the RDDs that later steps may branch from. */
export class Draft {
  readonly lines: Twin[] = [];
  private readonly named: Pairs[] = [];
  private keyTypes = 0;

  constructor(
    readonly dice: Dice,
    /** A folder that no other pipeline saves to. */
    readonly folder: string,
  ) {}

  /** Gives an RDD a line and a name of its own. */
  define(pairs: Pairs): Pairs {
    const name = `r${this.named.length}`;
    this.lines.push(code`${either("val", "const")} ${name} = ${pairs.text};`);
    this.named.push({ ...pairs, text: code`${name}` });
    return this.named.at(-1)!;
  }

  newKeys(): Keys {
    const type = this.dice.pick(KEY_TYPES);
    const spread = type.mostKeys ?? this.dice.pick(SPREADS);
    const maker = `key${this.keyTypes++}`;
    this.lines.push(
      either(
        code`def ${maker}(any: Int): ${type.scalaType} = { val n = any % ${spread}; ${type.fromN} }`,
        code`function ${maker}(any: number) { const n = any % ${spread}; return ${type.fromN}; }`,
      ),
    );
    return { ...type, maker, spread };
  }

  /** Sources of one key type share rows, so that intersections and joins find some. */
  source(keys: Keys, rows = this.dice.pick(SOURCE_SIZES)): Pairs {
    const slices = this.optionalCount();
    const sliced = slices === undefined ? "" : `, ${slices}`;
    const numbers = this.dice.pick([
      code`sc.parallelize(range(${rows})${sliced})`,
      code`sc.parallelize(range(${rows})${sliced})`,
      code`sc.makeRDD(range(${rows})${sliced})`,
      code`sc.range(0, ${rows}, 1${sliced}).map((n) => n${either(".toInt", "")})`,
      code`sc.textFile("${NUMBERS_FILE}"${sliced}).map((line) => ${either("line.toInt", "Number(line)")}).filter((n) => n < ${rows})`,
      rows === 0
        ? either("sc.emptyRDD[Int]", "sc.emptyRDD<number>()")
        : code`sc.parallelize(range(${rows * 4})${sliced}).filter((n) => n < ${rows})`,
    ]);
    const row = tuple(`${keys.maker}(n * 13)`, "n % 97");
    return this.define({
      text: code`${numbers}.map((n) => ${row})`,
      keys,
      rows,
    });
  }

  /** A second input: an earlier RDD, which makes a branch, or a new source. */
  other({ keys }: Pairs, mostRows = Infinity): Pairs {
    const earlier = this.named.filter(
      (pairs) => pairs.keys === keys && pairs.rows <= mostRows,
    );
    if (earlier.length > 0 && this.dice.below(3) > 0)
      return this.dice.pick(earlier);
    const rows = Math.min(this.dice.pick(SOURCE_SIZES), Math.ceil(mostRows));
    const source = this.source(keys, rows);
    if (this.dice.flip()) return source;
    const text = code`${source.text}.partitionBy(new HashPartitioner(${this.count()}))`;
    return this.define({ ...source, text });
  }

  count(): number {
    return this.dice.pick(PARTITION_COUNTS);
  }

  optionalCount(): number | undefined {
    return this.dice.flip() ? this.count() : undefined;
  }

  /** A range partitioner only if `sampled` is given and its keys can be sorted. */
  partitioner(sampled?: Pairs): Twin {
    const count = this.count();
    const hash = code`new HashPartitioner(${count})`;
    const range = sampled?.keys.ordered
      ? code`new RangePartitioner(${count}, ${sampled.text}, ${this.dice.flip()})`
      : hash;
    return this.dice.pick([hash, hash, range, code`new ByText(${count})`]);
  }

  /** What picks a shuffle's overload: nothing, a count or a partitioner. */
  placement(sampled?: Pairs): Code | undefined {
    return this.dice.below(3) === 0
      ? this.partitioner(sampled)
      : this.optionalCount();
  }

  seed(): number {
    return this.dice.between(-1000, 100_000);
  }
}
