import fc from "fast-check";
import { deflateSync } from "fflate";
import { expect } from "vitest";
import { checksum } from "../../src/project/checksum";
import { openLink, shareLink } from "../../src/project/link";
import { pack } from "../../src/project/project";
import {
  decodeProjectFile,
  encodeProjectFile,
  PROJECT_FAULTS,
} from "../../src/project/project-file";
import { anyProject, sealedLink } from "../../src/project/project.fixture";
import { fuzz } from "./campaign";
import { damagedBytes, damagedJson, damagedText, oneOf } from "./damage";

const PROJECTS = fc.sample(anyProject, { seed: 8, numRuns: 30 });
const projects = oneOf(PROJECTS);

const linkTo = (project) =>
  new URL(shareLink("http://a/", project.program, project)).hash;

/** Like `sealedLink`, it gives damaged bytes a right checksum. */
function sealedFile(packed: Uint8Array) {
  const label = JSON.stringify({
    format: "shuffleboard-project",
    version: 1,
    size: packed.length,
    check: checksum(packed),
  });
  return Buffer.concat([Buffer.from(`${label}\n`), packed]);
}

const damagedPacks = fc.oneof(
  damagedBytes(projects.map(pack)),
  projects.map(pack).chain((packed) => {
    const end = packed.indexOf(10);
    const head = new TextDecoder().decode(packed.subarray(0, end));
    return damagedJson(fc.constant(head)).map((json) =>
      Buffer.concat([Buffer.from(json), packed.subarray(end)]),
    );
  }),
);

/** As text, since a project read from damaged JSON may hold a -0 or a Buffer. */
const packedText = (project) => Buffer.from(pack(project)).toString("latin1");

function opensAsLink(fragment: string) {
  const opened = openLink(fragment);
  if (!opened || "message" in opened) return "refused";
  if ("program" in opened)
    expect(packedText(openLink(linkTo(opened)))).toBe(packedText(opened));
  return "accepted";
}

const WRITTEN = [
  "#lang=ts&code=println(%22%E6%98%A5%22)&embed=1",
  "#lesson=joins&step=reveal&lang=scala",
  "#reference=map&present=1",
];
const IN_LINKS = "& = . # % %0A %E6 v=2 &code= &p= &step= __proto__".split(" ");

fuzz(
  "a link is refused, or can be shared again",
  300,
  fc.oneof(
    damagedText(fc.oneof(projects.map(linkTo), oneOf(WRITTEN)), IN_LINKS),
    damagedBytes(projects.map((each) => deflateSync(pack(each)))).map(
      sealedLink,
    ),
    damagedPacks.map((packed) => sealedLink(deflateSync(packed))),
  ),
  opensAsLink,
);

fuzz(
  "a project file is refused, or is the project that was saved",
  200,
  projects.chain((project) =>
    fc.tuple(
      fc.constant(project),
      damagedBytes(fc.constant(encodeProjectFile(project))),
    ),
  ),
  ([project, bytes]) => {
    const opened = decodeProjectFile(bytes);
    if (typeof opened === "string") return "refused";
    expect(opened).toEqual(project);
    return "accepted";
  },
);

fuzz(
  "a project file with a right checksum is refused, or can be saved again",
  200,
  damagedPacks.map(sealedFile),
  (bytes) => {
    const opened = decodeProjectFile(bytes);
    if (typeof opened === "string") {
      expect(PROJECT_FAULTS).toHaveProperty(opened);
      return "refused";
    }
    const again = decodeProjectFile(encodeProjectFile(opened));
    expect(packedText(again)).toBe(packedText(opened));
    return "accepted";
  },
);
