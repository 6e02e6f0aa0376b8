// Ways to damage lists, bytes, JSON and source text.
import fc from "fast-check";

/** Any place, not mostly the first few. */
export const place = fc.noBias(fc.nat());

export const oneOf = <Item>(items: readonly Item[]): fc.Arbitrary<Item> =>
  place.map((at) => items[at % items.length]);

/** One of `originals` after up to `most` changes, each given two random numbers. */
function changed<Value, Kind extends string>(
  originals: fc.Arbitrary<Value>,
  changes: Record<Kind, (value: Value, at: number, other: number) => Value>,
  most: number,
): fc.Arbitrary<Value> {
  const change = fc.tuple(oneOf(Object.keys(changes) as Kind[]), place, place);
  const count = oneOf([1, 1, 1, 2, most]);
  return fc
    .tuple(originals, fc.tuple(...Array(most).fill(change)), count)
    .map(([original, all, count]) =>
      (all as [Kind, number, number][])
        .slice(0, count)
        .reduce(
          (value, [kind, at, other]) => changes[kind](value, at, other),
          original,
        ),
    );
}

/** `edit` changes a copy in place, and is given two places in it. */
const inList =
  <Item>(
    edit: (items: Item[], here: number, there: number, n: number) => void,
  ) =>
  (items: Item[], at: number, other: number): Item[] => {
    const copy = [...items];
    if (copy.length > 0)
      edit(copy, at % copy.length, other % copy.length, other);
    return copy;
  };

const listChanges = <Item>(strangers: Item[]) => ({
  cut: inList<Item>((items, here) => (items.length = here)),
  drop: inList<Item>((items, here) => items.splice(here, 1)),
  dropRun: inList<Item>((items, here, there) => items.splice(here, there % 9)),
  copy: inList<Item>((items, here, there) => (items[here] = items[there])),
  copyRun: inList<Item>((items, here, there) =>
    items.splice(here, 0, ...items.slice(there, there + (here % 9))),
  ),
  swap: inList<Item>((items, here, there) => {
    [items[here], items[there]] = [items[there], items[here]];
  }),
  insert: inList<Item>((items, here, _, n) =>
    items.splice(here, 0, strangers[n % strangers.length]),
  ),
  replace: inList<Item>((items, here, _, n) => {
    items[here] = strangers[n % strangers.length];
  }),
});

/** `strangers` are items to put in. */
export function damagedList<Item>(
  originals: fc.Arbitrary<Item[]>,
  strangers: Item[],
): fc.Arbitrary<Item[]> {
  return changed(originals, listChanges(strangers), 12);
}

export function damagedBytes(
  originals: fc.Arbitrary<Uint8Array>,
): fc.Arbitrary<Uint8Array<ArrayBuffer>> {
  const changes = {
    ...listChanges([0, 1, 2, 3, 4, 8, 10, 0x7f, 0x80, 0x8c, 0x8f, 0xff]),
    flip: inList<number>((bytes, here, _, n) => (bytes[here] ^= 1 << (n % 8))),
  };
  return changed(
    originals.map((bytes) => [...bytes]),
    changes,
    4,
  ).map((bytes) => Uint8Array.from(bytes));
}

const TOKEN = /\s*(\w+|"[^"\n]*"|=>|<-|\S)/g;

const kindOf = (token: string) =>
  token
    .trim()[0]
    ?.replace(/[a-z]/, "a")
    .replace(/[A-Z]/, "A")
    .replace(/\d/, "0");

/** Puts `text` in a token's place, after the same white space. */
const respelled = (token: string, text: string): string =>
  token.replace(/\S.*/s, () => text.trim());

/** A name for a name mostly still parses, and so reaches what comes after the parser. */
const rename = inList<string>((tokens, here, _, n) => {
  const at = tokens.findIndex((token, i) => i >= here && /\w/.test(token));
  if (at < 0) return;
  const alike = tokens.filter((each) => kindOf(each) === kindOf(tokens[at]));
  tokens[at] = respelled(tokens[at], alike[n % alike.length]);
});

function changedText(
  originals: fc.Arbitrary<string>,
  changes: Record<string, typeof rename>,
): fc.Arbitrary<string> {
  return changed(
    originals.map((text): string[] => text.match(TOKEN) ?? []),
    changes,
    3,
  ).map((tokens) => tokens.join(""));
}

/** `strangers` are tokens to put in. */
export function damagedText(
  originals: fc.Arbitrary<string>,
  strangers: string[],
): fc.Arbitrary<string> {
  return changedText(originals, {
    ...listChanges(strangers),
    rename,
    renameAgain: rename,
    // Finds what takes exponential time.
    stutter: inList<string>((tokens, here, _, n) => {
      const run = tokens.slice(here, here + 1 + (n % 4)).join("");
      tokens.splice(here, 0, run.repeat(60));
    }),
  });
}

/** A program that is likely to compile, with a wrong name, method or literal. `values` are those to put in. */
export function miswrittenText(
  originals: fc.Arbitrary<string>,
  values: string[],
): fc.Arbitrary<string> {
  const replacing = (
    isTarget: (token: string, before?: string) => boolean,
    choices?: string[],
  ) =>
    inList<string>((tokens, here, _, n) => {
      const places = [...tokens.keys()].filter((at) =>
        isTarget(tokens[at], tokens[at - 1]),
      );
      if (places.length === 0) return;
      const at = places[here % places.length];
      const texts = choices ?? places.map((other) => tokens[other]);
      tokens[at] = respelled(tokens[at], texts[n % texts.length]);
    });
  const literal = (kind: RegExp) => {
    const isOfKind = (token: string) => kind.test(token.trim());
    return replacing(isOfKind, values.filter(isOfKind));
  };
  return changedText(originals, {
    rename,
    number: literal(/^-?\d+$/),
    text: literal(/^".*"$/),
    value: replacing((token) => /^\s*(\d|".*")/.test(token), values),
    member: replacing((_, before) => before?.trim() === "."),
  });
}

type Holder = Record<string, unknown>;
type Slot = [holder: Holder, key: string];

/** Every slot, by its path without indexes, so that a rare field is hit as often as a common one. */
function slotsIn(json: unknown): Slot[][] {
  const slots = new Map<string, Slot[]>();
  const visit = (holder: unknown, path: string): void => {
    if (typeof holder !== "object" || holder === null) return;
    for (const [key, value] of Object.entries(holder)) {
      const inner = `${path}.${Array.isArray(holder) ? "" : key}`;
      if (!slots.has(inner)) slots.set(inner, []);
      slots.get(inner)!.push([holder as Holder, key]);
      visit(value, inner);
    }
  };
  visit(json, "");
  return [...slots.values()];
}

const ODD_NUMBERS = [0, -1, 0.5, 99, 1e9, 2 ** 53 - 1];
const ODD_VALUES = [
  null,
  "",
  "__proto__",
  "constructor",
  true,
  0,
  [],
  {},
  [[]],
];

/** `edit` gets a slot, another value from the same path, and a random number. */
const inJson =
  (edit: (slot: Slot, alike: unknown, n: number) => void) =>
  (text: string, at: number, other: number): string => {
    const json: unknown = JSON.parse(text);
    const paths = slotsIn(json);
    if (paths.length === 0) return text;
    const slots = paths[at % paths.length];
    const [holder, key] = slots[other % slots.length];
    const slot = slots[Math.floor(at / paths.length) % slots.length];
    edit(slot, structuredClone(holder[key]), other >> 8);
    return JSON.stringify(json);
  };

/** Still JSON, and mostly still of the right shape. */
export function damagedJson(
  originals: fc.Arbitrary<string>,
): fc.Arbitrary<string> {
  const remove = ([holder, key]: Slot) =>
    Array.isArray(holder) ? holder.splice(Number(key), 1) : delete holder[key];
  const retune = (tune: (value: number, n: number) => number) =>
    inJson(([holder, key], _, n) => {
      const value = holder[key];
      if (typeof value === "number") holder[key] = tune(value, n);
      else if (typeof value === "boolean") holder[key] = !value;
      else if (Array.isArray(value)) holder[key] = n % 2 ? [] : value.reverse();
      else if (typeof value === "string") holder[key] = n % 2 ? "" : "toString";
      else remove([holder, key]);
    });
  const changes = {
    remove: inJson(remove),
    nudge: retune((value, n) => value + [-2, -1, 1, 2][n % 4]),
    stretch: retune((_, n) => ODD_NUMBERS[n % ODD_NUMBERS.length]),
    graft: inJson(([holder, key], alike) => {
      if (Array.isArray(holder)) holder.splice(Number(key), 0, alike);
      else holder[key] = alike;
    }),
    merge: inJson(([holder, key], alike) => {
      const isRecord = (value: unknown) => value?.constructor === Object;
      holder[key] =
        isRecord(alike) && isRecord(holder[key])
          ? { ...(alike as Holder), ...(holder[key] as Holder) }
          : alike;
    }),
    retype: inJson(([holder, key], _, n) => {
      holder[key] = ODD_VALUES[n % ODD_VALUES.length];
    }),
  };
  return changed(originals, changes, 3);
}
