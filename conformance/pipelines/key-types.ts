import { code, either, tuple, type Twin } from "./twin";

export interface KeyType {
  scalaType: string;
  /** A key made from the Int `n`, which is not negative. */
  fromN: Twin;
  /** Whether Spark can sort it. */
  ordered: boolean;
  mostKeys?: number;
}

export const KEY_TYPES: KeyType[] = [
  { scalaType: "Int", fromN: code`n * 7 - 50`, ordered: true },
  { scalaType: "String", fromN: code`"k" + n`, ordered: true },
  {
    scalaType: "Long",
    fromN: either("(n - 9) * 1000000007L", "BigInt(n - 9) * 1000000007n"),
    ordered: true,
  },
  // Never whole, since TypeScript would take that for an Int.
  { scalaType: "Double", fromN: code`n * 0.25 - 3.125`, ordered: true },
  { scalaType: "Boolean", fromN: code`n % 2 == 0`, ordered: true, mostKeys: 2 },
  {
    scalaType: "(Int, String)",
    fromN: tuple("n % 7 - 3", `"t" + n`),
    ordered: true,
  },
  {
    scalaType: "Point",
    fromN: code`new Point(n % 5 - 2, "p" + n)`,
    ordered: false,
  },
  {
    scalaType: "String",
    fromN: either(`if (n == 1) null else "é" + n`, `n == 1 ? null : "é" + n`),
    ordered: false,
  },
  // "Aa" and "BB" have one hash code, so these keys collide in twos.
  {
    scalaType: "String",
    fromN: code`${either(`(if (n % 2 == 0) "Aa" else "BB")`, `(n % 2 == 0 ? "Aa" : "BB")`)} + (n >> 1)`,
    ordered: true,
  },
];
