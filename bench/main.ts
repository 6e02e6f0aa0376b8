// `npm run bench -- [suite [part]...]`. Each suite has a process of its own, so that none warms another.
import { spawnSync } from "node:child_process";
import { availableParallelism, cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";

const SUITES = ["jobs", "page", "limits"];
const [named, ...parts] = process.argv.slice(2);
if (named !== undefined && !SUITES.includes(named)) {
  console.error(`Usage: npm run bench -- [${SUITES.join(" | ")}] [part]...`);
  process.exit(2);
}

const gigabytes = Math.round(totalmem() / 2 ** 30);
console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, ${gigabytes} GB, Node ${process.versions.node}`,
);
for (const suite of named ? [named] : SUITES) {
  const file = fileURLToPath(new URL(`${suite}.ts`, import.meta.url));
  const { status } = spawnSync(
    process.execPath,
    [...process.execArgv, file, ...parts],
    { stdio: "inherit" },
  );
  if (status !== 0) process.exitCode = status ?? 1;
  console.log();
}
