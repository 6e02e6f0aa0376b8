import { expect, test } from "./playground";

test("the panes are resized by pointer and by keys, within limits", async ({
  playground,
  page,
}) => {
  await page.route(/monaco-editor/, () => {});
  await playground.open();
  const line = page.getByRole("separator", { name: "Resize the picture" });
  const isAt = (x) =>
    expect.poll(async () => (await line.boundingBox()).x).toBeCloseTo(x, -1);
  await line.hover();
  await page.mouse.down();
  await page.mouse.move(720, 300);
  await page.mouse.up();
  await isAt(720);
  await line.press("ArrowLeft");
  await isAt(648);
  await expect(line).toHaveAttribute("aria-valuenow", "45");
  await line.press("End");
  await isAt(1240);
  await line.dblclick();
  await isAt(475);

  const lower = page.getByRole("separator", { name: "Resize the editor" });
  await lower.press("Home");
  expect((await page.locator(".editor").boundingBox()).height).toBeCloseTo(
    80,
    -1,
  );
});
