import { expect, test } from "vitest";
import { hasFlag, withFlag } from "../../project/link-flags";
import { isLocal, snippetFor } from "./snippet";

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

test("nothing in an address can leave the snippet's attribute", () => {
  const snippet = snippetFor(
    `https://example.org/?a=1&copy=2#p="><b>&present=1`,
  );
  expect(snippet).toMatch(/^<iframe( [a-z]+="[^"<>]*")+><\/iframe>$/);
  expect(snippet).toContain(
    `src="https://example.org/?a=1&amp;copy=2#p=%22%3E%3Cb%3E&amp;embed=1"`,
  );
});

test("only this computer's own addresses are local", () => {
  const hosts = ["127.0.0.1:4040", "localhost", "[::1]", "127.example.org"];
  expect(hosts.map((host) => isLocal(`http://${host}/`))).toEqual([
    true,
    true,
    true,
    false,
  ]);
});
