import { expect, test } from "vitest";
import { isLocal, snippetFor } from "./snippet";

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
