import { gunzipSync, gzipSync, strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { projectZip } from "../../project/spark-project";
import { exportedProject } from "./exported-project";

const FILES = ["README.md", "logs/a.txt", "logs/b.txt", "private.txt"].map(
  (name) => ({ name, content: new Blob([name]) }),
);

test.each([
  ["sc.range(0, 1)", []],
  ['sc.textFile("README.md", 2)', ["README.md"]],
  ['sc.wholeTextFiles("hdfs:///logs/")', ["logs/a.txt", "logs/b.txt"]],
  ['sc.textFile("*.txt")', FILES.map(({ name }) => name)],
  ["sc.textFile(path)", FILES.map(({ name }) => name)],
  ['sc.objectFile[(Int, Array[Int])]("README.md")', ["README.md"]],
  [
    'sc.objectFile[Int](path) ++ sc.objectFile[Int]("README.md")',
    FILES.map(({ name }) => name),
  ],
])("%s takes %j along", async (source, names) => {
  const { files } = await exportedProject(source, 2, FILES);
  expect(files.map(({ name }) => name)).toEqual(names);
});

test("the zip has the build, the program and its input, each in its place", async () => {
  const source = 'sc.textFile("/README.md"); sc.textFile("/elsewhere")';
  const zip = unzipSync(projectZip(await exportedProject(source, 5, FILES)));
  const text = (name: string) => strFromU8(zip[`spark-job/${name}`]);
  expect(Object.keys(zip)).toHaveLength(4);
  expect(text("data/README.md")).toBe("README.md");
  expect(text("README.md")).toContain(
    'cd data\nspark-submit --master "local[5]" ../target/spark-job.jar',
  );
  expect(text("pom.xml")).toContain("<mainClass>Main</mainClass>");
  expect(text("src/main/scala/Main.scala").match(/".*"/g)).toEqual([
    '"README.md"',
    '"/elsewhere"',
  ]);
});

test("no name leads out of the project", async () => {
  const files = [{ name: "../../a\\b", content: new Blob([]) }];
  const zip = projectZip(await exportedProject("sc.textFile(p)", 2, files));
  expect(Object.keys(unzipSync(zip))).toContain("spark-job/data/_/_/a_b");
});

test("text in another encoding goes as UTF-8, inside gzip too", async () => {
  const bytes = new Uint8Array([0x63, 0xe9, 0x0d, 0x0a]);
  const reading = { encoding: "windows-1252", basis: "guess" } as const;
  const { files } = await exportedProject("sc.textFile(p)", 2, [
    { name: "a", content: new Blob([bytes]), reading },
    { name: "a.gz", content: new Blob([gzipSync(bytes)]), reading },
  ]);
  expect(strFromU8(files[0].bytes)).toBe("cé\n");
  expect(strFromU8(gunzipSync(files[1].bytes))).toBe("cé\n");
});
