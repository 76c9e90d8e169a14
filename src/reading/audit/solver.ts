export { reportSolver } from "../build/model/solver-audit";
