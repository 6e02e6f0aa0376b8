import { declareClass, declareMembers, declareObject } from "./catalog";

// There is no log to quieten, so the usual calls do nothing.
const LOG4J = { in: "org.apache.log4j org.apache.logging.log4j" };
declareClass("Level", LOG4J);
declareClass("Logger", LOG4J);
declareObject("Level", {
  "OFF, FATAL, ERROR, WARN, INFO, DEBUG, ALL: Level": () => "Level",
});
declareObject("Logger", {
  "getLogger(name: Any): Logger": () => "Logger",
  "getRootLogger: Logger": () => "Logger",
});
declareObject(
  "LogManager",
  {
    "getLogger(name: Any): Logger": () => "Logger",
    "getRootLogger: Logger": () => "Logger",
  },
  LOG4J,
);
declareObject(
  "Configurator",
  {
    "setRootLevel(level: Level): Unit": () => {},
    "setLevel(name: String, level: Level): Unit": () => {},
  },
  { in: "org.apache.logging.log4j.core.config" },
);
declareMembers("Logger", {
  "setLevel(level: Level): Unit": () => {},
  "debug, info, warn, error(message: Any): Unit": () => {},
});
