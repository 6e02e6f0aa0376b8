import { ArrayCursor, forEach, type Cursor } from "../collections/cursor";
import { EngineError, unsupported } from "../errors";
import type { TaskEnvironment } from "../executor/task-context";
import { SITE } from "../serializer/closure";
import { notSerializableInstance } from "../serializer/not-serializable";
import { portable, SERIALIZABLE, Serializable } from "../serializer/portable";
import type { Dialect } from "../values/dialect";
import { preview } from "../values/text";
import {
  className,
  classOf,
  fieldNames,
  fieldOf,
  List,
  listOf,
} from "../values/value";
import { readWhole } from "./compression";
import { damagedFile, type FileSplit, type InputFormat } from "./input-format";

/**
 * Our own object files, since Spark's hold the JVM's serialized objects. After a header line comes
 * a line of JSON for each element. A string, boolean, null or finite number is itself. Anything else
 * is an array of its kind and its parts; `class NAME` has the names and values of its fields.
 */
const HEADER = "Shuffleboard object file, version ";
const VERSION = 1;
const CLASS = "class ";
const PRIVATE = "@";

type Json = string | number | boolean | null | Json[];

/** The program's classes by name. A Scala `object` stands for itself. */
export type Classes = Map<string, object>;

export function writeObjects(input: Cursor, dialect: Dialect): Uint8Array {
  let text = `${HEADER}${VERSION}\n`;
  forEach(
    input,
    (element) => (text += `${JSON.stringify(toJson(element, dialect, []))}\n`),
  );
  return new TextEncoder().encode(text);
}

function toJson(value: unknown, dialect: Dialect, ancestors: unknown[]): Json {
  if (value === undefined) return ["unit"];
  if (typeof value === "bigint") return ["long", String(value)];
  if (typeof value === "number" && Object.is(value, -0))
    return ["number", "-0"];
  if (typeof value === "number" && !Number.isFinite(value))
    return ["number", String(value)];
  if (Object(value) !== value && typeof value !== "symbol")
    return value as Json;
  if (ancestors.includes(value))
    throw unsupported(
      "An object file cannot hold a value that contains itself.",
    );
  const [kind, parts] = takeApart(value as object, dialect);
  return [
    kind,
    ...Array.from(parts, (part) =>
      toJson(part, dialect, [...ancestors, value]),
    ),
  ];
}

function takeApart(value: object, dialect: Dialect): [string, unknown[]] {
  if (Array.isArray(value))
    return [value instanceof List ? "array" : "tuple", value];
  if (typeof value === "object" && SITE in classOf(value)) {
    if (!(SERIALIZABLE in value))
      throw notSerializableInstance(className(value));
    const { transient = [] } = classOf(value) as { transient?: unknown[] };
    const fields = fieldNames(value).filter(
      (name) => !transient.includes(name),
    );
    const spell = (name: string | symbol) =>
      typeof name === "string" ? `.${name}` : PRIVATE + name.description;
    return [
      CLASS + className(value),
      fields.map((name) => [spell(name), fieldOf(value, name)]),
    ];
  }
  const apart =
    typeof value === "object" ? dialect.takeApart(value) : undefined;
  if (apart) return apart;
  throw unsupported(
    `An object file cannot hold ${preview(value, dialect)}.`,
    "It holds numbers, text, tuples, collections and instances of the program's own classes.",
  );
}

export class ObjectFileFormat extends Serializable implements InputFormat {
  constructor(private readonly classes: Classes) {
    super();
  }

  smallestSplit(): number {
    return Infinity;
  }

  read({ path }: FileSplit, { files, dialect }: TaskEnvironment): Cursor {
    const [header, ...lines] = new TextDecoder()
      .decode(readWhole(files, path))
      .split("\n");
    if (header.startsWith("SEQ"))
      throw unsupported(
        `${path} was written by Spark, whose object files hold the JVM's serialized objects.`,
        "Text and sequence files can be exchanged with Spark.",
      );
    if (!header.startsWith(HEADER))
      throw new EngineError(
        "IOException",
        `${files.qualify(path)} not a SequenceFile`,
        { advice: "objectFile reads what saveAsObjectFile wrote." },
      );
    // Every line ends, so a number that has lost its last digits is noticed.
    if (lines.pop() !== "") throw damagedFile(path);
    if (header !== HEADER + VERSION)
      throw unsupported(`${path} was written by a newer Shuffleboard.`);
    try {
      return new ArrayCursor(
        lines.map((line) => this.fromJson(JSON.parse(line) as Json, dialect)),
      );
    } catch (error) {
      // These are what parts of the wrong shape cause.
      const isDamage =
        error instanceof SyntaxError ||
        error instanceof TypeError ||
        error instanceof RangeError;
      throw isDamage ? damagedFile(path) : error;
    }
  }

  private fromJson(json: Json, dialect: Dialect): unknown {
    if (!Array.isArray(json)) return json;
    const [kind, ...parts] = json.map((part) =>
      this.fromJson(part, dialect),
    ) as [string, ...unknown[]];
    if (kind === "unit") return undefined;
    if (kind === "long") return BigInt(parts[0] as string);
    if (kind === "number") return Number(parts[0]);
    if (kind === "tuple") return parts;
    if (kind === "array") return listOf(parts);
    const made = kind.startsWith(CLASS)
      ? this.instance(kind.slice(CLASS.length), parts as [string, unknown][])
      : dialect.putTogether(kind, parts);
    if (made !== undefined) return made;
    throw new EngineError("ClassNotFoundException", kind.replace(CLASS, ""), {
      advice:
        "Define it, in the same language, as the program that saved the file did.",
    });
  }

  private instance(
    name: string,
    fields: [string, unknown][],
  ): object | undefined {
    const known = this.classes.get(name);
    if (typeof known !== "function") return known;
    const made = Object.create(known.prototype as object) as object;
    for (const [field, value] of fields) {
      const key = field.startsWith(PRIVATE)
        ? Symbol.for(field.slice(1))
        : field.slice(1);
      Object.defineProperty(made, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
    return made;
  }
}
portable("ObjectFileFormat", ObjectFileFormat);
