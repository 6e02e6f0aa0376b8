import { readFileSync } from "node:fs";
import { expect, test } from "./playground";

const FIRST_EXAMPLE = readFileSync(
  new URL("../src/project/examples/word-count.ts", import.meta.url),
  "utf8",
);

test.use({ hasEditor: false });

test("on a host that forbids workers, every run says that they could not start", async ({
  page,
  playground,
}) => {
  await page.route(playground.url, async (route) => {
    const response = await route.fetch();
    const headers = {
      ...response.headers(),
      "content-security-policy": "worker-src 'self'",
    };
    await route.fulfill({ response, headers });
  });
  await playground.open();
  for (let run = 0; run < 2; run++) {
    await playground.reaches("failed");
    await expect(page.getByText("could not start").first()).toBeVisible();
    await playground.button("Run").click();
  }
});

test("a link to the first example runs without the compiler", async ({
  page,
  playground,
}) => {
  await page.route("**/typescript-compiler-*", () => {});
  await playground.open(FIRST_EXAMPLE);
  await expect(playground.output).toContainText("(sun,3)");
});

test("an embed with a broken link does not look at the visitor's storage", async ({
  page,
  playground,
}) => {
  await page.addInitScript(() => {
    window.looks = 0;
    Object.defineProperty(Storage.prototype, "length", {
      get: () => (window.looks++, 0),
    });
  });
  await page.goto(`${playground.url}#v=1&p=broken&embed=1`);
  await expect(page.getByText(/This link is/)).toBeVisible();
  expect(await page.evaluate(() => window.looks)).toBe(0);
});
