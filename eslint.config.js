import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** What each folder under src/ may import, beside itself. docs/architecture.md says why. */
const MAY_IMPORT = {
  stored: [],
  trace: ["stored"],
  encoding: [],
  project: ["encoding", "stored"],
  engine: ["trace"],
  lang: ["engine", "trace"],
  cluster: ["encoding", "engine", "lang", "trace"],
  spark: ["trace"],
  views: ["trace"],
  lessons: ["project", "trace"],
  cli: ["cluster", "encoding", "engine", "lang", "project", "spark", "trace"],
  app: [
    "cluster",
    "encoding",
    "engine",
    "lang",
    "lessons",
    "project",
    "spark",
    "stored",
    "trace",
    "views",
  ],
};

const USES_NODE = ["cli", "cluster"];
const HOST_FREE = ["trace", "encoding", "engine", "lang"];

const layers = Object.entries(MAY_IMPORT).map(([layer, allowed]) => {
  const banned = Object.keys(MAY_IMPORT).filter(
    (other) => other !== layer && !allowed.includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(${banned.join("|")})/`,
      message: `src/${layer} may import only: ${allowed.join(", ") || "itself"}.`,
    },
  ];
  if (!USES_NODE.includes(layer))
    patterns.push({
      regex: "^node:",
      message: `src/${layer} also runs in browsers.`,
    });
  if (layer !== "app")
    patterns.push({
      regex: "^(react|zustand|monaco)",
      message: "Only src/app knows the UI libraries.",
    });
  const hostGlobals = [
    "window",
    "document",
    "self",
    "process",
    "localStorage",
    "Buffer",
  ];
  return {
    files: [`src/${layer}/**`],
    // A test may run a whole program to get its input.
    ignores: ["**/*.test.ts", "**/*.fixture.ts"],
    rules: {
      "no-restricted-imports": ["error", { patterns }],
      "no-restricted-globals": HOST_FREE.includes(layer)
        ? ["error", ...hostGlobals]
        : "off",
    },
  };
});

export default defineConfig(
  { ignores: ["dist", "test-results"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ["*.js", "scripts/**"], languageOptions: { globals: globals.node } },
  { files: ["src/app/**"], extends: [reactHooks.configs.flat.recommended] },
  layers,
  {
    // The launcher starts processes. The page takes only its versions.ts.
    files: ["src/spark/launcher/**"],
    ignores: ["**/versions.ts", "**/*.test.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^\\.\\./\\.\\./(?!trace/)",
              message: "src/spark may import only: trace.",
            },
          ],
        },
      ],
    },
  },
  {
    // These are programs for the playground, and the types that they see.
    files: [
      "conformance/programs/**",
      "conformance/formats/*/*",
      "src/project/examples/**",
      "src/lang/typescript/declarations/**",
    ],
    rules: {
      "@typescript-eslint/no-unused-vars": "off",
      "@typescript-eslint/no-empty-object-type": "off",
    },
  },
);
