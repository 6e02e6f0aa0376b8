import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { mounted } from "./disk";

test("a mounted folder with links to itself gives each file once", () => {
  const folder = mkdtempSync(join(tmpdir(), "mounted-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "a.txt"), "a");
  for (const name of ["b", "c"])
    symlinkSync(folder, join(folder, name), "junction");
  expect(mounted("in", folder).map(({ name }) => name)).toEqual(["in/a.txt"]);
});
