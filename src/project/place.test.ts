import { expect, test } from "vitest";
import { openLink } from "./link";
import { fragmentOf, STEPS } from "./place";

test("a place's link opens that place", () => {
  for (const language of ["ts", "scala"]) {
    const places = STEPS.map((step) => ({
      lesson: "huge-joins",
      step,
      language,
    }));
    for (const place of [...places, { reference: "collect(f)", language }])
      expect(openLink(fragmentOf(place))).toEqual({ place });
  }
  expect(openLink("#lesson=cache&step=nine").place.step).toBe("read");
  expect(openLink("#lesson=cache&lang=py").message).toContain('"py"');
});
