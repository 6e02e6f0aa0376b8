import { STAYS_PUT } from "../../../engine/serializer/encoder";
import type { SparkContext } from "../../../engine/spark-context";
import { SPARK_CONTEXT_METHODS } from "../../spark-methods";
import {
  declareClass,
  declareMembers,
  declareObject,
  words,
} from "../library/catalog";
import { toBoolean, toInt } from "../library/parsing";
import type { Runtime } from "../runtime/runtime";
import { show } from "../values/any";
import { failure, noSuchElement, type Throwable } from "../values/throwable";
import { optionOf } from "../values/wrapper";

/** A SparkConf, and a SparkSession's builder. */
type Conf = Map<string, string>;

const parsedBy =
  <T>(parse: (text: string) => T) =>
  (conf: Conf, key: string, otherwise: T): T => {
    try {
      return conf.has(key) ? parse(conf.get(key)!) : otherwise;
    } catch (error) {
      const { kind, text } = error as Throwable;
      throw failure(kind, `Illegal value for config key ${key}: ${text}`);
    }
  };

/** What a program holds as its SparkContext, and as its SparkSession. */
export class Session {
  private static readonly all = new WeakMap<SparkContext, Session>();
  conf: Conf = new Map();

  private constructor(readonly driver: SparkContext) {}

  static of(driver: SparkContext): Session {
    if (!Session.all.has(driver)) Session.all.set(driver, new Session(driver));
    return Session.all.get(driver)!;
  }

  get [STAYS_PUT](): [name: string, reason: string] {
    return [
      "org.apache.spark.SparkContext",
      "The SparkContext lives on the driver: a task cannot make RDDs or run jobs. Use it before the transformation, and let the function capture the result.",
    ];
  }

  toString(): string {
    return "org.apache.spark.SparkContext";
  }
}

function start(conf: Conf, { driver }: Runtime): Session {
  driver.configure(conf);
  return Object.assign(Session.of(driver), { conf: new Map(conf) });
}

const getOrCreate = (conf: Conf | undefined, runtime: Runtime): Session =>
  runtime.driver.isInUse || !conf
    ? Session.of(runtime.driver)
    : start(conf, runtime);
const set = (conf: Conf, key: string, value: unknown): Conf =>
  conf.set(key, show(value));
const setMaster = (conf: Conf, master: string): Conf =>
  conf.set("spark.master", master);
const setAppName = (conf: Conf, name: string): Conf =>
  conf.set("spark.app.name", name);

function get(conf: Conf, key: string, otherwise?: string): string {
  const value = conf.get(key) ?? otherwise;
  if (value === undefined) throw noSuchElement(key);
  return value;
}

declareClass("SparkConf", {
  in: "org.apache.spark",
  missing: words(
    "getAll toDebugString setJars setSparkHome setExecutorEnv remove getLong getDouble",
  ),
});
declareObject("SparkConf", {
  "new(loadDefaults: Boolean = true): SparkConf": () => new Map(),
});
declareMembers<Conf>("SparkConf", {
  "set(key: String, value: String): SparkConf": set,
  "setIfMissing(key: String, value: String): SparkConf": (
    conf,
    key: string,
    value,
  ) => (conf.has(key) ? conf : set(conf, key, value)),
  "setMaster(master: String): SparkConf": setMaster,
  "setAppName(name: String): SparkConf": setAppName,
  "get(key: String, defaultValue: String = none): String": get,
  "getInt(key: String, defaultValue: Int): Int": parsedBy(toInt),
  "getBoolean(key: String, defaultValue: Boolean): Boolean":
    parsedBy(toBoolean),
  "setAll(settings: Iterable[(String, String)]): SparkConf": (
    conf,
    settings: Iterable<[string, string]>,
  ) => [...settings].reduce((all, [key, value]) => set(all, key, value), conf),
  "registerKryoClasses(classes: Array[Class[Any]]): SparkConf": (conf) =>
    set(conf, "spark.serializer", "org.apache.spark.serializer.KryoSerializer"),
  "getOption(key: String): Option[String]": (conf, key: string) =>
    optionOf(conf.get(key)),
  "contains(key: String): Boolean": (conf, key: string) => conf.has(key),
});

declareClass("SparkContext", {
  in: "org.apache.spark",
  located: true,
  missing: SPARK_CONTEXT_METHODS,
});
declareObject("SparkContext", {
  "new(config: SparkConf = none)(using runtime: Runtime): SparkContext": (
    conf: Conf | undefined,
    runtime: Runtime,
  ) => start(conf ?? new Map(), runtime),
  "new(master: String, appName: String, conf: SparkConf = none)(using runtime: Runtime): SparkContext":
    (master: string, name: string, conf: Conf | undefined, runtime: Runtime) =>
      start(setAppName(setMaster(new Map(conf), master), name), runtime),
  "getOrCreate(config: SparkConf = none)(using runtime: Runtime): SparkContext":
    getOrCreate,
});

declareMembers<Session>("SparkContext", {
  "defaultParallelism: Int": ({ driver }) => driver.defaultParallelism,
  "defaultMinPartitions: Int": ({ driver }) => driver.defaultMinPartitions,
  "master: String": ({ conf, driver }) =>
    get(conf, "spark.master", `local[${driver.settings.parallelism}]`),
  "appName: String": ({ conf }) => get(conf, "spark.app.name", "Spark shell"),
  "getConf: SparkConf": ({ conf }) => new Map(conf),
  "deployMode: String": () => "client",
  "isLocal: Boolean": () => true,
  "isStopped: Boolean": ({ driver }) => driver.isStopped,
  "setLogLevel(level: String): Unit": () => {},
});

declareClass("SparkSession", { in: "org.apache.spark.sql" });
declareClass("Builder");
declareObject("SparkSession", { "builder(): Builder": () => new Map() });
declareMembers<Conf>("Builder", {
  "master(master: String): Builder": setMaster,
  "appName(name: String): Builder": setAppName,
  "config(key: String, value: Any): Builder": set,
  "config(conf: SparkConf): Builder": (builder, conf: Conf) =>
    new Map([...builder, ...conf]),
  "getOrCreate()(using runtime: Runtime): SparkSession": getOrCreate,
});
declareMembers<Session>("SparkSession", {
  "sparkContext: SparkContext": (session) => session,
});
for (const receiver of ["SparkContext", "SparkSession"]) {
  declareMembers<Session>(receiver, {
    "stop, close(): Unit": ({ driver }) => driver.stop(),
    "version: String": () => "4.1.1",
  });
}
