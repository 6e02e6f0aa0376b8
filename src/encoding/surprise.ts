import { decode } from "./encodings";

// How unlikely a text is, in rough bits. The right encoding gives everyday characters in
// everyday places; a wrong one gives rare characters, or ideographs inside Latin words.
// Each East Asian standard keeps its everyday characters in a block of their own, so no
// table of frequencies is needed.

const ASCII = 5;
const RARE = 19;
const BROKEN = 32;
const OUT_OF_PLACE = 6;

type Block = [first: number, last: number, bits: number];

const BLOCKS: Record<string, Block[]> = {
  gb18030: [
    [0xa1a1, 0xa1bf, 8],
    [0xa1c0, 0xa3fe, 12],
    [0xb0a1, 0xd7f9, 11.5],
    [0xd8a1, 0xf7fe, 16],
  ],
  shift_jis: [
    [0x8140, 0x829a, 10],
    [0x829f, 0x8396, 7],
    [0x889f, 0x9872, 11.5],
    [0x989f, 0xeaa4, 17],
  ],
  "euc-jp": [
    [0xa1a1, 0xa3fe, 10],
    [0xa4a1, 0xa5f6, 7],
    [0xb0a1, 0xcfd3, 11.5],
  ],
  "euc-kr": [
    [0xa1a1, 0xa3fe, 10],
    [0xb0a1, 0xc8fe, 10],
  ],
  big5: [
    [0xa140, 0xa1fe, 10],
    [0xa440, 0xc67e, 11.5],
  ],
};

/** For characters in no block. The first that matches counts. */
const CLASSES: [RegExp, bits: number][] = [
  [/[\p{Cc}\p{Co}\p{Cn}\ufffd]/u, BROKEN],
  [/[а-яё]/, 6],
  [/[àáâãäåæçèéêíîñóôõöøúüß’]/, 8],
  [/[ÀÁÃÄÅÇÉÍÑÓÖØÚÜ“”‘–—…€£°«»•©®¿¡\u00a0А-Я]/, 9],
  [/[\uff66-\uff9f]/, 9],
  [/[\p{Script=Latin}×±§²³µ·½™„]/u, 12],
  [/[\u0080-\u0fff\u2000-\u27ff]|\p{Extended_Pictographic}/u, 14],
];

const tables = new Map<string, Map<string, number>>();

/** Unicode's encodings can hold any language, so they have every block. */
function tableOf(encoding: string): Map<string, number> {
  if (tables.has(encoding)) return tables.get(encoding)!;
  const table = new Map<string, number>();
  for (const [source, blocks] of Object.entries(BLOCKS)) {
    if (source !== encoding && !encoding.startsWith("utf")) continue;
    for (const [first, last, bits] of blocks)
      for (const character of charactersOf(source, first, last))
        table.set(character, Math.min(bits, table.get(character) ?? bits));
  }
  tables.set(encoding, table);
  return table;
}

function charactersOf(encoding: string, first: number, last: number): string[] {
  const leastTrail = Math.min(first & 0xff, last & 0xff) < 0xa1 ? 0x40 : 0xa1;
  const bytes: number[] = [];
  for (let code = first; code <= last; code++)
    if ((code & 0xff) >= leastTrail) bytes.push(code >> 8, code & 0xff, 10);
  return decode(Uint8Array.from(bytes), encoding)
    .split("\n")
    .filter((text) => /^[^\p{ASCII}\p{Co}\ufffd]$/u.test(text));
}

/** Pairs of neighbours that people seldom write. */
const ODD_PAIRS = [
  /[a-zA-Z][\u0400-\u04ff\u3040-\ud7af\uff66-\uff9f]/,
  /[\u0400-\u04ff\u3040-\ud7af\uff66-\uff9f][a-zA-Z]/,
  /[\u0080-\u02ff\u2010-\u2122]{2}/,
  /\p{Ll}(?!\p{ASCII})\p{Lu}|(?!\p{ASCII})\p{Ll}\p{Lu}/u,
];

/** Half-width kana come in runs, and the small ones start none. Others are more likely a § or a µ. */
const STRAY_KANA =
  /(?<![\uff66-\uff9f])([\uff66-\uff70]|[\uff71-\uff9f](?![\uff66-\uff9f]))/g;

export function surprise(text: string, encoding: string): number {
  const table = tableOf(encoding);
  let bits = (text.match(STRAY_KANA)?.length ?? 0) * 2 * OUT_OF_PLACE;
  let before = "";
  for (const character of text) {
    const pair = before + character;
    bits += /[ -~\t\r\n]/.test(character)
      ? ASCII
      : (table.get(character) ??
        CLASSES.find(([members]) => members.test(character))?.[1] ??
        RARE);
    for (const odd of ODD_PAIRS) if (odd.test(pair)) bits += OUT_OF_PLACE;
    before = character;
  }
  return bits;
}
