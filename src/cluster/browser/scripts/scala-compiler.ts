import { compile } from "../../../lang/scala/compiler/compile";
import { serveCompiler } from "../compiler-worker";

serveCompiler(compile);
