export { viewOf } from "../cells/classify";
