import type { Dialect } from "./dialect";
import { className, fieldOf, isPlainObject, isTypedArray, List } from "./value";

const PREVIEW_LENGTH = 120;

let previews = 0;

/** The program never asked for a preview, so what its `toString` prints during one is dropped. */
export const isPreviewing = (): boolean => previews > 0;

/** What `println` prints: a string as it is, a tuple as `(a,1)`, a list as `[a, b]`. */
export function toText(value: unknown): string {
  return typeof value === "string" ? value : new Printer(Infinity).print(value);
}

/** The start of a value's text, at a cost that does not grow with the value. Never throws. */
export function preview(
  value: unknown,
  dialect: Pick<Dialect, "sketch"> = { sketch },
  length = PREVIEW_LENGTH,
): string {
  let text: string;
  previews++;
  try {
    text = dialect.sketch(value, length);
  } catch {
    return "(its toString failed)";
  } finally {
    previews--;
  }
  if (text.length <= length) return text;
  return text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "") + "…";
}

export function sketch(value: unknown, length: number): string {
  return new Printer(length).print(value);
}

class Printer {
  private text = "";
  private readonly ancestors: object[] = [];

  constructor(private readonly limit: number) {}

  print(value: unknown): string {
    this.value(value);
    return this.text;
  }

  private value(value: unknown): void {
    if (typeof value === "function") {
      this.text += `<function${value.name ? ` ${value.name}` : ""}>`;
    } else if (typeof value !== "object" || value === null) {
      this.text += String(value).slice(0, this.limit + 1);
    } else if (this.ancestors.includes(value)) {
      this.text += "<cycle>";
    } else {
      this.ancestors.push(value);
      this.object(value);
      this.ancestors.pop();
    }
  }

  private object(value: object): void {
    const item = (entry: unknown) => this.value(entry);
    const entry = (between: string) => (pair: [unknown, unknown]) => {
      this.value(pair[0]);
      this.text += between;
      this.value(pair[1]);
    };
    if (value instanceof List || isTypedArray(value))
      this.each("[", value, ", ", "]", item);
    else if (Array.isArray(value)) this.each("(", value, ",", ")", item);
    else if (value instanceof Set) this.each("Set(", value, ", ", ")", item);
    else if (value instanceof Map)
      this.each("Map(", value, ", ", ")", entry(" -> "));
    else if (value instanceof Date)
      this.text += value.toJSON() ?? "Invalid Date";
    else if (hasOwnText(value))
      this.text += String(value).slice(0, this.limit + 1);
    else if (isPlainObject(value))
      this.each("{", Object.entries(value), ", ", "}", entry(": "));
    else
      this.each(`${className(value)}(`, Object.values(value), ",", ")", item);
  }

  private each<T>(
    open: string,
    items: Iterable<T>,
    separator: string,
    close: string,
    write: (item: T) => void,
  ): void {
    this.text += open;
    let first = true;
    for (const item of items) {
      if (this.text.length > this.limit) return;
      if (!first) this.text += separator;
      first = false;
      write(item);
    }
    this.text += close;
  }
}

function hasOwnText(value: object): boolean {
  const method = fieldOf(value, "toString");
  return typeof method === "function" && method !== Object.prototype.toString;
}
