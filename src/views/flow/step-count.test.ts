import fc from "fast-check";
import { expect, test } from "vitest";
import { runInline } from "../../cluster/run-inline";
import { GRAIN_IDS } from "../../project/viewpoint";
import { sceneOf, stepAt } from "./scene";
import { GRAINS } from "./schedule";
import { stepsBy, timeAfter } from "./step-count";
import { stopsOf } from "./stops";

const { trace } = await runInline(
  `sc.parallelize(["a b", "b c"], 2).flatMap((s) => s.split(" ")).map((w) => [w, 1]).reduceByKey((a, b) => a + b).collect();`,
);

test("a link can name every grain", () => {
  expect(GRAIN_IDS).toEqual(GRAINS);
});

test.each(GRAINS)(
  "by %s, a count of steps leads back to the same moment",
  (grain) => {
    const scene = sceneOf(trace, trace.jobs[0], undefined, grain);
    const stops = stopsOf(scene);
    stops.forEach((stop, index) => {
      expect(stepsBy(scene, stop)).toBe(
        index < stops.length - 1 ? index : "end",
      );
      expect(timeAfter(scene, index)).toBe(stop);
    });
    expect(timeAfter(scene, "end")).toBe(scene.schedule.duration);
    expect(timeAfter(scene, stops.length - 0.5)).toBeUndefined();
    fc.assert(
      fc.property(fc.nat(1000), (thousandths) => {
        const time = (scene.schedule.duration * thousandths) / 1000;
        const back = timeAfter(scene, stepsBy(scene, time));
        expect(back).toBeCloseTo(time, 2);
        expect(stepAt(scene, back)).toBe(stepAt(scene, time));
      }),
      { seed: 1 },
    );
  },
);
