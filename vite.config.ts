import react from "@vitejs/plugin-react";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { build, runnerImport, type Plugin, type Rolldown } from "vite";
import { defineConfig } from "vitest/config";
import {
  FILE_LIST,
  SERVICE_WORKER,
  type Build,
} from "./src/app/offline/protocol.ts";
import { ISOLATION_HEADERS } from "./src/cluster/isolation-headers.ts";
import type { Language } from "./src/lang/language.ts";

const SCRIPT = "?script";
const COMPILED = "?compiled";
const PAGE = "src/app/main.tsx";

async function bundle(input: string): Promise<Rolldown.OutputChunk> {
  const { output } = (await build({
    configFile: false,
    logLevel: "warn",
    publicDir: false,
    build: {
      write: false,
      modulePreload: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: { input, output: { format: "iife" } },
    },
  })) as Rolldown.RolldownOutput;
  return output[0];
}

/**
 * `import source from "./module?script"` gives the module and all it imports as one string.
 * The sandboxed frame can fetch nothing, so its scripts have to be handed to it as text.
 */
function scriptsAsText(): Plugin {
  return {
    name: "scripts-as-text",
    enforce: "pre",
    async load(id) {
      if (!id.endsWith(SCRIPT)) return undefined;
      const script = await bundle(id.slice(0, -SCRIPT.length));
      for (const module of script.moduleIds) {
        if (!module.startsWith("\0")) this.addWatchFile(module);
      }
      return {
        code: `export default ${JSON.stringify(script.code)};`,
        moduleType: "js",
      };
    },
  };
}

/** `import compiled from "./program.ts?compiled"` gives a program's source and its compiled form. */
function compiledPrograms(): Plugin {
  return {
    name: "compiled-programs",
    enforce: "pre",
    async load(id) {
      if (!id.endsWith(COMPILED)) return undefined;
      const path = id.slice(0, -COMPILED.length);
      const { module, dependencies } = await runnerImport<
        Pick<Language, "compile">
      >("./src/lang/typescript/compiler/compile.ts", { logLevel: "warn" });
      for (const file of [path, ...dependencies]) this.addWatchFile(file);
      const source = readFileSync(path, "utf8");
      const compiled = { source, program: module.compile(source) };
      return {
        code: `export default ${JSON.stringify(compiled)};`,
        moduleType: "js",
      };
    },
  };
}

/** The entry only starts the cluster. The page itself is fetched beside it, not after it. */
function preloadedPage(): Plugin {
  return {
    name: "preloaded-page",
    transformIndexHtml(_, { bundle = {} }) {
      const all = Object.values(bundle).filter((file) => file.type === "chunk");
      const chunks = new Set(
        all.filter(({ moduleIds }) =>
          moduleIds.some((id) => id.endsWith(PAGE)),
        ),
      );
      for (const { imports } of chunks)
        for (const each of all)
          if (imports.includes(each.fileName)) chunks.add(each);
      const link = (rel: string, file: string) => ({
        tag: "link",
        attrs: { rel, crossorigin: true, href: `./${file}` },
        injectTo: "head" as const,
      });
      return [...chunks]
        .filter(({ isEntry }) => !isEntry)
        .flatMap(({ fileName, viteMetadata }) => [
          link("modulepreload", fileName),
          ...[...viteMetadata!.importedCss].map((file) =>
            link("stylesheet", file),
          ),
        ]);
    },
  };
}

/** Adds the service worker, and the list of files that it keeps for use offline. */
function offlineCopy(): Plugin {
  return {
    name: "offline-copy",
    enforce: "post",
    async generateBundle(_, output) {
      const files = Object.keys(output)
        .filter((name) => name.startsWith("assets/"))
        .concat("icon.svg")
        .sort();
      const page = output["index.html"] as Rolldown.OutputAsset;
      const list: Build = {
        id: createHash("sha256")
          .update(page.source)
          .update(files.join())
          .digest("hex"),
        entry: Object.values(output).find(
          (file) => file.type === "chunk" && file.isEntry,
        )!.fileName,
        files,
      };
      const { code } = await bundle("src/app/offline/service-worker.ts");
      for (const [fileName, source] of [
        [SERVICE_WORKER, code],
        [FILE_LIST, JSON.stringify(list)],
      ])
        this.emitFile({ type: "asset", fileName, source });
    },
  };
}

export default defineConfig(({ mode }) =>
  mode === "cli"
    ? {
        publicDir: false,
        ssr: { noExternal: true },
        build: {
          ssr: true,
          outDir: "dist/cli",
          target: "node20",
          rolldownOptions: {
            input: {
              shuffleboard: "src/cli/main.ts",
              hub: "src/cluster/node/hub-script.ts",
              worker: "src/cluster/node/worker-script.ts",
            },
            // In one folder, so that every chunk finds jvm/ beside itself.
            output: { chunkFileNames: "[name]-[hash].js" },
          },
        },
      }
    : {
        base: "./",
        plugins: [
          scriptsAsText(),
          compiledPrograms(),
          react(),
          preloadedPage(),
          offlineCopy(),
        ],
        server: { host: "127.0.0.1", headers: ISOLATION_HEADERS },
        worker: { format: "es" },
        // Monaco's chunks are large, and load after the first picture.
        build: {
          outDir: "dist/site",
          chunkSizeWarningLimit: 8000,
          reportCompressedSize: false,
          rolldownOptions: { checks: { bundlerTimings: false } },
        },
        test: {
          include: ["{src,conformance}/**/*.test.ts"],
          testTimeout: 120_000,
          // The engine is loaded and warmed up once for each worker, not for each file.
          isolate: false,
          maxWorkers: "100%",
        },
      },
);
