import * as monaco from "monaco-editor/editor";

// Scala's grammar and its assistance are fetched only once a model is in Scala.

/** Monaco's grammar colours these as keywords, though they are plain methods. */
const METHODS = ["foreach", "until"];

monaco.languages.register({ id: "scala" });

monaco.languages.registerTokensProviderFactory("scala", {
  async create() {
    const { conf, language } =
      await import("monaco-editor/languages/definitions/scala/scala");
    monaco.languages.setLanguageConfiguration("scala", conf);
    const keywords = language.keywords.filter(
      (word) => !METHODS.includes(word),
    );
    return { ...language, keywords };
  },
});

monaco.languages.onLanguage("scala", () => {
  // Without it, the editor still edits.
  import("./scala-assistance").then(
    ({ assistScala }) => assistScala(),
    () => {},
  );
});
