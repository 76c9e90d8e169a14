/** What the benchmark needs beyond the public library. It is built to dist/bench/index.mjs. */
export { toGrid } from "../src/solver/grid/grid";
export { GridSolver } from "../src/solver/grid/grid-solver";
export { analyse } from "../src/analysis/analyse";
export { MemoryWorkbook } from "../src/hosts/file/memory-workbook";
export { detect } from "../src/reading/detect";
export { readProblem } from "../src/reading/read";
export { FlowAnswer } from "../src/workflow/models/flow/flow-answer";
