// prettier-ignore
const STANDARD_GLOBALS = [
  "Object", "Array", "String", "Number", "Boolean", "BigInt", "Symbol", "Math", "JSON", "Date",
  "RegExp", "Map", "Set", "Error", "TypeError", "RangeError", "SyntaxError", "ReferenceError",
  "URIError", "parseInt", "parseFloat", "isNaN", "isFinite", "encodeURIComponent",
  "decodeURIComponent", "encodeURI", "decodeURI", "structuredClone", "Int8Array", "Uint8Array",
  "Uint8ClampedArray", "Int16Array", "Uint16Array", "Int32Array", "Uint32Array", "Float32Array",
  "Float64Array", "BigInt64Array", "BigUint64Array",
];

/** Functions and objects that every process has, and that so can travel by name. */
export class BuiltIns {
  readonly values = new Map<string, unknown>();
  readonly names = new Map<unknown, string>();

  /** At `depth` 1 its members are added too, and at 2 those of its prototype. */
  add(name: string, value: unknown, depth: number): void {
    const isCode =
      typeof value === "function" ||
      (typeof value === "object" && value !== null);
    if (!isCode) return;
    this.values.set(name, value);
    if (!this.names.has(value)) this.names.set(value, name);
    if (depth === 0) return;
    const members = Object.getOwnPropertyDescriptors(value);
    for (const [member, descriptor] of Object.entries(members)) {
      if (member === "constructor") continue;
      this.add(
        `${name}.${member}`,
        descriptor.value,
        member === "prototype" ? depth - 1 : 0,
      );
    }
  }
}

/** JavaScript's own. They are listed as a worker starts, which is before a run waits for it. */
export const STANDARD = new BuiltIns();
for (const name of STANDARD_GLOBALS)
  STANDARD.add(`js:${name}`, Reflect.get(globalThis, name), 2);
