import fc from "fast-check";
import { checksum } from "./checksum";
import { GRAIN_IDS, VIEW_IDS } from "./viewpoint";

const text = fc.string({ unit: "binary" });
const some = <Model extends Record<string, fc.Arbitrary<unknown>>>(
  model: Model,
  ...requiredKeys: (keyof Model)[]
) => fc.record(model, { requiredKeys: requiredKeys as never[] });

const settings = some(
  {
    executors: fc.integer({ min: 2, max: 8 }),
    parallelism: fc.integer({ min: 1, max: 10_000 }),
    seed: fc.nat(),
    kills: fc.array(
      fc.record({ executor: fc.constantFrom(1, 2), after: fc.nat() }),
    ),
    memory: fc.maxSafeNat(),
    finishOrder: fc.nat(),
  },
  "executors",
  "parallelism",
  "seed",
);

const file = some(
  {
    name: fc.stringMatching(/^[a-z東 <"]{1,5}(\/[a-z\n]{1,3})?$/),
    bytes: fc.uint8Array(),
    reading: fc.record({
      encoding: fc.constantFrom("utf-8", "shift_jis", "raw"),
      basis: fc.constantFrom("guess", "choice"),
      isDamaged: fc.boolean(),
    }),
  },
  "name",
  "bytes",
);

export const anyProject = some(
  {
    program: some(
      {
        language: fc.constantFrom("ts", "scala"),
        code: text,
        variant: text,
        settings,
      },
      "language",
      "code",
      "settings",
    ),
    files: fc.uniqueArray(file, {
      minLength: 1,
      selector: (each) => JSON.stringify(Object(each).name),
    }),
    viewpoint: some({
      view: fc.constantFrom(...VIEW_IDS),
      job: fc.nat(),
      grain: fc.constantFrom(...GRAIN_IDS),
      step: fc.constantFrom<number | string>(0, 2.5, "end"),
      selection: fc.record({ kind: fc.constant("element"), element: fc.nat() }),
    }),
  },
  "program",
);

/** A checksum catches nearly all damage, so to reach what comes after it, this adds a right one. */
export function sealedLink(deflated: Uint8Array): string {
  const data = Buffer.from(deflated).toString("base64url");
  return `#v=1&p=${data.length.toString(36)}.${checksum(data)}.${data}`;
}
