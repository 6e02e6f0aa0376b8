import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_SETTINGS } from "./program";
import {
  decodeProjectFile,
  encodeProjectFile,
  isProjectFile,
} from "./project-file";
import { anyProject } from "./project.fixture";

const FILE = encodeProjectFile({
  program: { language: "ts", code: "println(1);", settings: DEFAULT_SETTINGS },
  files: [{ name: "a.txt", bytes: new TextEncoder().encode("a\nb\n") }],
});

test("any project survives a project file", () => {
  fc.assert(
    fc.property(anyProject, (project) => {
      expect(decodeProjectFile(encodeProjectFile(project))).toEqual(project);
    }),
    { seed: 1 },
  );
});

test("one that is cut anywhere says so", () => {
  for (let length = 0; length < FILE.length; length++)
    expect(decodeProjectFile(FILE.slice(0, length))).toBe("cut");
});

test("a changed byte never gives another project", () => {
  for (let at = FILE.indexOf(10) + 1; at < FILE.length; at++)
    expect(decodeProjectFile(FILE.with(at, FILE[at] ^ 1))).toBe("damaged");
  expect(decodeProjectFile(new TextEncoder().encode("a,b"))).toBe("damaged");
});

test("it is known by its start or by its ending", async () => {
  expect(await isProjectFile(new File([FILE], "download.txt"))).toBe(true);
  expect(await isProjectFile(new File([], "a.Shuffleboard"))).toBe(true);
  expect(await isProjectFile(new File(['{"format":1}'], "a.json"))).toBe(false);
});
