import { expect, test } from "vitest";
import { givenFiles } from "../cluster/given-files";
import { runInline } from "../cluster/run-inline";
import { inMemory } from "../engine/files/named-files";
import { twinsOf } from "./examples";
import { SAMPLES, samplesNamedIn } from "./samples";

/** Counted from the data, not by the engine. */
const ANSWERS = {
  "A short story": ["(ferry,4)", "(note,5)", "(piano,3)"],
  "A web log": ["(/fares,2)", "(/map,1)", "(/tickets,2)"],
  "Two tables that join": [
    "(Ana,Fog)",
    "(Ana,Knots)",
    "(Kenji,Knots)",
    "(Kenji,Moss)",
    "(Kenji,Tides)",
    "(Wei,Bells)",
    "(Wei,Tides)",
    "(Zoë,Bells)",
  ],
  "A link graph": [
    "(blog,news)",
    "(help,home)",
    "(home,news shop help)",
    "(news,home blog)",
    "(shop,home blog help)",
  ],
};

test.each(SAMPLES)(
  "$title is read by name, in both languages",
  async ({ title, code, files }) => {
    for (const language of ["ts", "scala"]) {
      const samples = await samplesNamedIn(code[language], () => false);
      expect(samples.map(({ name }) => name)).toEqual(files);
      const { output } = await runInline(
        code[language],
        { language },
        givenFiles(samples.map(inMemory)),
      );
      expect(output.trim().split("\n").sort()).toEqual(ANSWERS[title]);
      expect(twinsOf({ language, code: code[language] })).toEqual(code);
    }
  },
);

test("a sample gives way to a user's file", async () => {
  const samples = await samplesNamedIn(
    SAMPLES[2].code.ts,
    (name) => name === "samples/loans.csv",
  );
  expect(samples.map(({ name }) => name)).toEqual(["samples/readers.csv"]);
});
