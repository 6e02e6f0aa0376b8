import { compile } from "../../../lang/typescript/compiler/compile";
import { serveCompiler } from "../compiler-worker";

serveCompiler(compile);
