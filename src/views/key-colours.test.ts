import {
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  wcagContrast,
} from "culori";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";

const css = readFileSync(new URL("picture.css", import.meta.url), "utf8");
const keys = [...css.matchAll(/\.key-\d[^}]*/g)].map(([rule]) =>
  rule.match(/#\w{6}/g),
);

const VISIONS = {
  "full colour vision": (colour) => colour,
  protanopia: filterDeficiencyProt(1),
  deuteranopia: filterDeficiencyDeuter(1),
  tritanopia: filterDeficiencyTrit(1),
};
const difference = differenceCiede2000();
const closest = (colours) =>
  Math.min(
    ...colours.flatMap((a, index) =>
      colours.slice(0, index).map((b) => difference(a, b)),
    ),
  );

describe.each([
  ["light", 0],
  ["dark", 1],
])("in the %s theme", (_name, theme) => {
  test.each(Object.keys(VISIONS))(
    "with %s, keys differ and their text can be read",
    (vision) => {
      const see = VISIONS[vision];
      const fills = keys.map((colours) => see(colours[theme]));
      expect(fills).toHaveLength(8);
      // A difference of about 2 is the least that can be seen. Most programs have only a few keys.
      expect(closest(fills)).toBeGreaterThan(6);
      expect(closest(fills.slice(0, 4))).toBeGreaterThan(10);
      keys.forEach((colours, key) =>
        expect(
          wcagContrast(fills[key], see(colours[2 + theme])),
        ).toBeGreaterThan(4.5),
      );
    },
  );
});
