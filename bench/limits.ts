// Tries the limits on the production build. Each argument must be in the name of what is tried.
import { serveBuilt } from "../scripts/serve-built.js";
import { CAPS, underCaps, type Attempt } from "./limits/caps";
import { CLI_TRACE, cliAttempts } from "./limits/in-cli";
import { pageAttempts, pageTrace } from "./limits/in-page";

const server = await serveBuilt();
try {
  const groups: Record<string, Attempt[]> = {
    "CLI, TypeScript": cliAttempts("ts"),
    "CLI, Scala": cliAttempts("scala"),
    CLI: [CLI_TRACE],
    "page, TypeScript": pageAttempts(server.url, "ts"),
    "page, Scala": pageAttempts(server.url, "scala"),
    page: [pageTrace(server.url)],
  };
  const wanted = process.argv.slice(2);
  const attempts = Object.entries(groups)
    .flatMap(([group, members]) =>
      members.map((each) => ({ ...each, name: `${group}: ${each.name}` })),
    )
    .filter(({ name }) => wanted.every((word) => name.includes(word)));

  console.log(`Each has ${CAPS.seconds} s and ${CAPS.bytes / 1e9} GB.`);
  let passes = 0;
  for (const attempt of attempts) {
    const { passed, outcome, seconds, bytes } = await underCaps(attempt);
    passes += Number(passed);
    console.log(
      passed ? "ok  " : "FAIL",
      attempt.name.padEnd(60),
      `${seconds.toFixed(1)} s`.padStart(7),
      `${(bytes / 1e9).toFixed(1)} GB`.padStart(7),
      ` ${passed ? outcome.slice(0, 110) : outcome}`,
    );
  }
  console.log(`${passes} of ${attempts.length} passed.`);
  if (passes === 0 || passes < attempts.length) process.exitCode = 1;
} finally {
  server.stop();
}
