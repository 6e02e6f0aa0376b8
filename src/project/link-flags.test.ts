import { expect, test } from "vitest";
import { hasFlag, withFlag } from "./link-flags";

test("a flag is added and taken off without touching the rest of a link", () => {
  const link = "https://example.org/a/?q=1#lang=ts&code=a+b%26embed%3D1";
  expect(hasFlag(link, "embed")).toBe(false);
  const flagged = withFlag(withFlag(link, "embed", true), "embed", true);
  expect(flagged).toBe(`${link}&embed=1`);
  expect(hasFlag(flagged, "embed")).toBe(true);
  expect(withFlag(flagged, "embed", false)).toBe(link);
  expect(withFlag("https://example.org/#present=1", "present", false)).toBe(
    "https://example.org/",
  );
});
