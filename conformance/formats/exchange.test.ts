import { describe, expect, test } from "vitest";
import { differences } from "../comparison";
import { runOnEngine } from "../engine";
import { EXCHANGES } from "./exchange";
import { fileDifferences } from "./file-comparison";

describe.each(EXCHANGES)("$name", (exchange) => {
  const sparks = exchange.loadSparksFiles();

  test.each(exchange.writers)(
    "$fileName writes the bytes that Spark wrote",
    async (writer) => {
      const { error, files } = await runOnEngine(writer);
      expect(error).toBeNull();
      expect(fileDifferences(sparks, files)).toEqual([]);
    },
  );

  test.each(exchange.readers)(
    "$fileName reads Spark's files as Spark did",
    async (reader) => {
      const run = await runOnEngine({ ...reader, files: sparks });
      expect(differences(exchange.reading.load(), run)).toEqual([]);
    },
  );
});
