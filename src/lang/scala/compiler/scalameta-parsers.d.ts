declare module "scalameta-parsers" {
  const parsers: Record<
    "parseSource" | "parseStat",
    (source: string, options: { dialect: string }) => unknown
  >;
  export default parsers;
}
