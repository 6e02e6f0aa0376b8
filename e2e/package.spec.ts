import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { serveBuilt } from "../scripts/serve-built.js";
import { expect, test } from "./playground";

const CHECKOUT = fileURLToPath(new URL("..", import.meta.url));
const NEEDED_TO_BUILD = [
  "package.json",
  "package-lock.json",
  ".npmrc",
  ".gitignore",
  "index.html",
  "tsconfig.json",
  "vite.config.ts",
  "public",
  "scripts",
  "src",
];

const run = (cwd, command, ...args) =>
  execFileSync(command, args, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
  });

const SOURCES = {
  "npm pack": (scratch) => {
    const lines = run(CHECKOUT, "npm", "pack", "--pack-destination", scratch);
    return join(scratch, lines.trim().split("\n").at(-1));
  },
  // A repository of its own, so that what is not yet committed is tested too.
  "a git URL": (scratch) => {
    const repository = join(scratch, "repository");
    for (const name of NEEDED_TO_BUILD)
      cpSync(join(CHECKOUT, name), join(repository, name), { recursive: true });
    const git = (...args) =>
      run(
        repository,
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
        ...args,
      );
    git("init");
    git("add", ".");
    git("commit", "--no-verify", "-m", "Package");
    return `git+${pathToFileURL(repository)}`;
  },
};

for (const [name, make] of Object.entries(SOURCES)) {
  test(`installed from ${name}, it runs a program and serves the page`, async ({
    playground,
  }) => {
    test.setTimeout(300_000);
    const scratch = mkdtempSync(join(tmpdir(), "shuffleboard-"));
    const home = join(scratch, "my course");
    let server;
    try {
      mkdirSync(home);
      writeFileSync(join(home, "package.json"), "{}");
      run(
        home,
        "npm",
        "install",
        "--prefer-offline",
        "--no-audit",
        make(scratch),
      );
      expect(existsSync(join(home, "node_modules/shuffleboard/src"))).toBe(
        false,
      );

      const launcher = "node_modules/shuffleboard/dist/cli/jvm/Runner.scala";
      expect(existsSync(join(home, launcher))).toBe(true);

      const cli = join(home, "node_modules/.bin/shuffleboard");
      writeFileSync(
        join(home, "sum.scala"),
        "println(sc.parallelize(1 to 4).repartition(3).sum)",
      );
      expect(run(home, cli, "run", "sum.scala")).toBe("10.0\n");

      server = await serveBuilt(cli);
      playground.url = server.url;
      await playground.open(`println(sc.range(0, 5).count());`);
      await expect(playground.output).toHaveText("5");
    } finally {
      server?.stop();
      rmSync(scratch, { recursive: true });
    }
  });
}
