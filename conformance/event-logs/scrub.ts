import { homedir, hostname, tmpdir, userInfo } from "node:os";

/** Of all the settings, those that say how the log came about. */
const KEPT_SETTINGS = /^spark\.(master|app\.name|task\..*)$/;
/** Maps of the machine's settings, paths and addresses. */
const EMPTIED = new Set([
  "JVM Information",
  "Hadoop Properties",
  "System Properties",
  "Metrics Properties",
  "Classpath Entries",
  "Log Urls",
  "Driver Logs",
  "Attributes",
  "modifiedConfigs",
]);
const KEPT_PROPERTIES =
  /^(spark\.(rdd\.scope.*|job\.description|sql\.execution\..*id)|callSite\.short)$/;

/** An absolute path or a URL, with its last part apart. */
const PLACE = /(?:\b[a-z]+:\/+|(?<![\w.$<)-])\/)(?:[\w.@:+-]+\/)+([\w.+-]*)/g;
const ADDRESS = /\b(?!127\.0\.0\.1\b)\d{1,3}(\.\d{1,3}){3}\b/g;

/** One line of an event log, without anything that tells of the machine. */
export function scrub(line: string): string {
  const only = (map: object, kept: RegExp) =>
    Object.fromEntries(Object.entries(map).filter(([key]) => kept.test(key)));
  const scrubbed = JSON.stringify(JSON.parse(line), (key, value) => {
    if (EMPTIED.has(key)) return {};
    if (key === "Spark Properties") return only(value, KEPT_SETTINGS);
    if (key === "Properties") return only(value, KEPT_PROPERTIES);
    if (key === "User") return "user";
    if (key === "Host") return "localhost";
    if (typeof value !== "string") return value;
    return value
      .replace(PLACE, "/scrubbed/$1")
      .replace(ADDRESS, "127.0.0.1")
      .replaceAll(hostname(), "localhost");
  });
  const left = [`${homedir()}/`, `${tmpdir()}/`, `"${userInfo().username}"`]
    .filter((detail) => detail !== '"user"')
    .find((detail) => scrubbed.includes(detail));
  if (left) throw new Error(`Scrubbing left ${left} in: ${scrubbed}`);
  return scrubbed;
}
