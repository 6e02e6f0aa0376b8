import { STAYS_PUT } from "../../../engine/serializer/encoder";
import { portable } from "../../../engine/serializer/portable";

/** A logger of log4j 1. It has nowhere to write, but a closure that captures one fails as in Spark. */
export class Logger {
  get [STAYS_PUT](): [name: string, reason: string] {
    return [
      "org.apache.log4j.Logger",
      "A Logger is not Serializable. Make it a @transient lazy val, or keep it in an object.",
    ];
  }
}
portable("scala.Logger", Logger);
