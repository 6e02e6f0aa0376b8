import { List } from "../../../engine/values/value";
import { isTuple, show } from "../values/any";
import { Collection } from "../values/collection";
import { ScalaMap } from "../values/keyed";

const ECHO_LENGTH = 800;

/** A value as the shell shows it: like `toString`, but with the contents of Arrays, and cut short. */
export function echoText(value: unknown): string {
  return cutShort(write(value, ECHO_LENGTH));
}

export function cutShort(text: string): string {
  return text.length > ECHO_LENGTH
    ? `${text.slice(0, ECHO_LENGTH - 3)}...`
    : text;
}

function write(value: unknown, room: number): string {
  if (typeof value === "string")
    return value === "" || value.trim() !== value ? `"${value}"` : value;
  if (value instanceof List) return joined("Array", value, ", ", room, write);
  if (isTuple(value)) return joined("", value, ",", room, write);
  if (!(value instanceof Collection) || !value.showsItems) return show(value);
  const entry = (pair: unknown, left: number): string =>
    (pair as unknown[]).map((side) => write(side, left)).join(" -> ");
  return joined(
    value.kind,
    value,
    ", ",
    room,
    value instanceof ScalaMap ? entry : write,
  );
}

function joined(
  name: string,
  items: Iterable<unknown>,
  separator: string,
  room: number,
  item: typeof write,
): string {
  const texts: string[] = [];
  let left = room;
  for (const value of items) {
    if (left < 0) break;
    texts.push(item(value, left - 1));
    left -= texts.at(-1)!.length + separator.length;
  }
  return `${name}(${texts.join(separator)})`;
}
