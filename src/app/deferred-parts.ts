export { ExecutorsView } from "./cluster/ExecutorsView";
export { Files } from "./panels/Files";
export { Results } from "./panels/Results";
export { addFiles } from "./state/files";
