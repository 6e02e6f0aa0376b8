/** A module bundled with all it imports, as text: see `vite.config.ts`. */
declare module "*?script" {
  const source: string;
  export default source;
}

/** A TypeScript program, and what our compiler made of it during the build. */
declare module "*?compiled" {
  const compiled: {
    source: string;
    program: import("../../lang/language").CompiledProgram;
  };
  export default compiled;
}
