import fc from "fast-check";
import { gzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { detect } from "./detect";
import { decode, decodeChecked, encodingCalled } from "./encodings";
import { savedAs } from "./saved-as.fixture";
import { SHORT_TEXTS } from "./short-texts.fixture";

const bytesOf = (text) => Buffer.from(text, "latin1");
const ALL = Object.values(SHORT_TEXTS).flat();

test("of short texts in legacy encodings, only these are misread", () => {
  const misread = Object.entries(SHORT_TEXTS).flatMap(([encoding, texts]) =>
    texts.filter(
      (text) => detect(savedAs(`${text}\r\n`, encoding)).encoding !== encoding,
    ),
  );
  expect(ALL).toHaveLength(270);
  // The bytes of the first two happen to be valid UTF-8.
  expect(misread).toEqual(["谢谢", "鲁迅", "濱田"]);
});

test.each(["utf-16le", "utf-16be"])(
  "a line of %s is known without a mark, as a guess",
  (encoding) => {
    for (const text of ALL)
      expect(detect(savedAs(`${text}\n`, encoding)), text).toEqual({
        encoding,
        basis: "guess",
      });
  },
);

test("any three lines of one language are read in their encoding", () => {
  const file = fc.constantFrom(...Object.keys(SHORT_TEXTS)).chain((encoding) =>
    fc.record({
      encoding: fc.constant(encoding),
      lines: fc.shuffledSubarray(SHORT_TEXTS[encoding], {
        minLength: 3,
      }),
    }),
  );
  fc.assert(
    fc.property(file, ({ encoding, lines }) => {
      expect(detect(savedAs(lines.join("\n"), encoding))).toEqual({
        encoding,
        basis: "guess",
      });
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("UTF-8 and marked files are never a guess", () => {
  for (const text of ["", "a\x01b\x01\n", "PAR1,ORC,ID3", ...ALL]) {
    expect(detect(Buffer.from(text))).toEqual({
      encoding: "utf-8",
      basis: "valid",
    });
    for (const encoding of ["utf-8", "utf-16le", "utf-16be"])
      expect(detect(savedAs(`\ufeff${text}`, encoding))).toEqual({
        encoding,
        basis: "mark",
      });
  }
});

test.each([
  [
    "big5",
    "學生們在圖書館裡安靜地看書，窗外下著小雨。我們今天要去的地方是一個很大的公園。",
  ],
  [
    "euc-kr",
    "학생들은 도서관에서 조용히 책을 읽고 있습니다. 오늘은 날씨가 좋아서 공원에 갑니다.",
  ],
  [
    "euc-jp",
    "学生たちは図書館で静かに本を読んでいる。今日は天気がいいので公園に行きます。",
  ],
  [
    "windows-1251",
    "Студенты тихо читают книги в библиотеке, а за окном идёт дождь.",
  ],
  ["windows-1252", `${"plain,row\n".repeat(50_000)}café\n`],
  [
    "gb18030",
    "1\x01王伟\x01男\x01a\x01b\x01c\n2\x01李娜\x01女\x01a\x01b\x01c\n",
  ],
])("%s is found in a longer text", (encoding, text) => {
  expect(detect(savedAs(text, encoding)).encoding).toBe(encoding);
});

test("UTF-8 with a broken character or a hole stays UTF-8", () => {
  const cut = Buffer.from("été à Genève, 東京").subarray(0, -1);
  expect(detect(cut)).toEqual({ encoding: "utf-8", basis: "guess" });
  expect(decodeChecked(cut, "utf-8").isDamaged).toBe(true);
  expect(detect(cut, true).basis).toBe("valid");
  expect(detect(Buffer.from(`${"a line\n".repeat(9)}\0`)).encoding).toBe(
    "utf-8",
  );
});

test.each([
  ["utf-8", "姓名,城市\n王伟\0,苏州\n"],
  ["utf-8", "Ada\0\0\0\0\0London\0\0\0\nKenji\0\0\0Sendai\0\0\0\n"],
  ["windows-1252", "Zoë\0\0\0\0\0Genève\0\0\0\n"],
])("text in %s that is padded with NULs is still text", (encoding, text) => {
  expect(detect(savedAs(text, encoding)).encoding).toBe(encoding);
});

test.each([
  ["windows-1252", "80 93 9c 94", "€“œ”"],
  ["gb18030", "d6d0 8140 9439fc36", "中丂😀"],
  ["shift_jis", "955c 5c b1 8740", "表\\ｱ①"],
])("%s decodes as iconv encodes it", (encoding, hex, text) => {
  expect(decode(Buffer.from(hex.replaceAll(" ", ""), "hex"), encoding)).toBe(
    text,
  );
});

test.each([
  [
    zipSync({ "xl/workbook.xml": bytesOf("<x/>") }),
    /Excel workbook.*Save it as CSV/,
  ],
  [zipSync({ "a.txt": bytesOf("a") }), /zip archive/],
  [bytesOf("%PDF-1.7\n1 0 obj"), /a PDF/],
  [bytesOf("PAR1\x15\x04\x15"), /Parquet/],
  [bytesOf("\x89PNG\r\n"), /an image/],
  [bytesOf("\xff\xd8\xff\xe0"), /an image/],
  [gzipSync(bytesOf("a")), /ends in \.gz/],
  [bytesOf("\xff\xfe\0\0a\0\0\0"), /UTF-32/],
  [new Uint8Array(64), /binary data/],
  [new Uint8Array(Int32Array.of(97, 98, 99, 10).buffer), /binary data/],
  [new Uint8Array(Int32Array.of(1, 2, 300, 70_000).buffer), /binary data/],
])("binary file %# is refused, and named", (bytes, what) => {
  expect(() => detect(bytes)).toThrow(what);
});

test("random bytes are not text", () => {
  const noise = fc.noBias(fc.uint8Array({ minLength: 500, maxLength: 600 }));
  fc.assert(
    fc.property(noise, (bytes) => {
      expect(() => detect(bytes)).toThrow("not text");
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("an encoding is known by the names that people use", () => {
  const labels = [
    "GBK",
    "cp936",
    "SJIS",
    "cp932",
    "cp1252",
    "latin-1",
    "UTF-16",
    "utf8",
    "ebcdic",
  ];
  expect(labels.map(encodingCalled)).toEqual([
    "gb18030",
    "gb18030",
    "shift_jis",
    "shift_jis",
    "windows-1252",
    "windows-1252",
    "utf-16le",
    "utf-8",
    undefined,
  ]);
});
