import { load } from "../../../lang/typescript/load";
import { serveRun } from "../run-worker";

serveRun(load);
