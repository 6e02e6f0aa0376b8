/** The text of the TypeScript API's declaration files, by path. */
export const DECLARATIONS = import.meta.glob<string>(
  "../../lang/typescript/declarations/*.d.ts",
  { query: "?raw", import: "default", eager: true },
);
