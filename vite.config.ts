import react from "@vitejs/plugin-react";
import { build, type Plugin, type Rolldown } from "vite";
import { defineConfig } from "vitest/config";
import { ISOLATION_HEADERS } from "./src/cluster/isolation-headers.ts";

const SCRIPT = "?script";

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
      const { output } = (await build({
        configFile: false,
        logLevel: "warn",
        publicDir: false,
        build: {
          write: false,
          modulePreload: false,
          chunkSizeWarningLimit: Infinity,
          rolldownOptions: {
            input: id.slice(0, -SCRIPT.length),
            output: { format: "iife" },
          },
        },
      })) as Rolldown.RolldownOutput;
      for (const module of output[0].moduleIds) {
        if (!module.startsWith("\0")) this.addWatchFile(module);
      }
      return {
        code: `export default ${JSON.stringify(output[0].code)};`,
        moduleType: "js",
      };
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
              worker: "src/cluster/node/worker-script.ts",
            },
          },
        },
      }
    : {
        base: "./",
        plugins: [scriptsAsText(), react()],
        server: { host: "127.0.0.1", headers: ISOLATION_HEADERS },
        worker: { format: "es" },
        // Monaco's chunks are large, and load after the first picture.
        build: {
          outDir: "dist/site",
          chunkSizeWarningLimit: 8000,
          reportCompressedSize: false,
        },
        test: {
          include: ["{src,conformance}/**/*.test.ts"],
          testTimeout: 60_000,
        },
      },
);
