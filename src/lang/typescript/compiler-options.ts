// TypeScript's own enums, by number, so that the compiler need not be loaded to name them.
const [ESNEXT, EVERY_FILE_IS_A_MODULE] = [99, 3];

/** How the editor checks a program against `declarations/`. */
export const COMPILER_OPTIONS = {
  target: ESNEXT,
  module: ESNEXT,
  moduleDetection: EVERY_FILE_IS_A_MODULE,
  lib: ["lib.es2023.d.ts"],
  strict: true,
  // Plain JavaScript is welcome too.
  noImplicitAny: false,
  useUnknownInCatchVariables: false,
};
