export { byMerit } from "./binding/evidence";
