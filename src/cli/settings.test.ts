import { expect, test } from "vitest";
import { openLink, shareLink } from "../project/link";
import { parseSettings } from "./settings";

test("the largest settings that the command line takes make a link that opens", () => {
  const settings = parseSettings({
    executors: "8",
    parallelism: "10000",
    seed: "2147483647",
    kill: [`8@${"9".repeat(30)}`],
    memory: "999999999999g",
    "finish-order": "2147483647",
  });
  const program = { language: "ts", code: "1", settings };
  const { hash } = new URL(shareLink("http://localhost/", program));
  expect(openLink(hash)).toMatchObject({ program });
});
