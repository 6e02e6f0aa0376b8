import { Logger } from "../values/logger";
import {
  declareClass,
  declareMembers,
  declareObject,
  type Implementation,
} from "./catalog";

// There is no log to write to or to quieten, so the usual calls do nothing.

const LOG4J_1 = { in: "org.apache.log4j" };
const LOG4J_2 = { in: "org.apache.logging.log4j" };
const BOTH = { in: `${LOG4J_1.in} ${LOG4J_2.in}` };

declareClass("Level", BOTH);
declareObject("Level", {
  "OFF, FATAL, ERROR, WARN, INFO, DEBUG, TRACE, ALL: Level": () => "Level",
});

declareClass("Logger", { in: `${BOTH.in} org.slf4j` });
declareMembers("Logger", {
  "setLevel(level: Level): Unit": () => {},
  "trace, debug, info, warn, error(message: Any, details: Any*): Unit":
    () => {},
});

const loggers = (make: () => unknown): Record<string, Implementation> => ({
  "getLogger(name: Any): Logger": make,
  "getRootLogger: Logger": make,
});
const OLD = loggers(() => new Logger());
// The newer libraries' loggers are Serializable, so any plain value can stand for one.
const NEW = loggers(() => "Logger");
declareObject("Logger", OLD, LOG4J_1);
declareObject("LogManager", OLD, LOG4J_1);
declareObject("log4j2.LogManager", NEW, LOG4J_2);
declareObject("LoggerFactory", NEW, { in: "org.slf4j" });

declareObject(
  "Configurator",
  {
    "setRootLevel(level: Level): Unit": () => {},
    "setLevel(name: String, level: Level): Unit": () => {},
  },
  { in: "org.apache.logging.log4j.core.config" },
);
