import { expect, test } from "vitest";
import { withExecutors, withKill, withoutKill } from "./kills";
import { DEFAULT_SETTINGS } from "./program";

const [early, late] = [
  { executor: 2, after: 1 },
  { executor: 1, after: 5 },
];
const both = withKill(withKill(DEFAULT_SETTINGS, late), early);

test("kills are kept in order, and each only once", () => {
  expect(withKill(both, { ...late }).kills).toEqual([early, late]);
});

test("removing every kill leaves the settings as they were", () => {
  expect(withoutKill(withoutKill(both, late), early)).toStrictEqual(
    DEFAULT_SETTINGS,
  );
});

test("a kill goes with its executor", () => {
  expect(withExecutors(both, 1)).toMatchObject({ executors: 1, kills: [late] });
});
