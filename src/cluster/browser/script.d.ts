/** A module bundled with all it imports, as text: see `vite.config.ts`. */
declare module "*?script" {
  const source: string;
  export default source;
}
