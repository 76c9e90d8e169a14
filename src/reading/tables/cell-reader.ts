export * from "../build/cell-reader";
