import { load } from "../../../lang/scala/load";
import { serveRun } from "../run-worker";

serveRun(load);
