import { equals } from "../values/equality";
import { hashCode } from "../values/hash";

/** Numbers distinct keys in the order they are first seen, by the JVM's rules of equality. */
export class KeyIndex {
  readonly keys: unknown[] = [];
  readonly hashes: number[] = [];
  // The native Map is the fast path; only objects need our own hash and equality.
  private readonly primitives = new Map<unknown, number>();
  private readonly objects = new Map<number, number[]>();

  /** The key's number: `keys.length - 1` if it is new. */
  add(key: unknown): number {
    if (typeof key === "object" && key !== null) return this.addObject(key);
    let entry = this.primitives.get(key ?? null);
    if (entry === undefined) {
      entry = this.append(key, hashCode(key));
      this.primitives.set(key ?? null, entry);
    }
    return entry;
  }

  /** The key's number, if it has been added. */
  find(key: unknown): number | undefined {
    if (typeof key !== "object" || key === null)
      return this.primitives.get(key ?? null);
    return this.objects
      .get(hashCode(key))
      ?.find((entry) => equals(key, this.keys[entry]));
  }

  private addObject(key: object): number {
    const hash = hashCode(key);
    const sameHash = this.objects.get(hash);
    for (const entry of sameHash ?? []) {
      if (equals(key, this.keys[entry])) return entry;
    }
    const entry = this.append(key, hash);
    if (sameHash) sameHash.push(entry);
    else this.objects.set(hash, [entry]);
    return entry;
  }

  private append(key: unknown, hash: number): number {
    this.hashes.push(hash);
    return this.keys.push(key) - 1;
  }
}
