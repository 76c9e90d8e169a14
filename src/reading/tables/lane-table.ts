export * from "../build/lane-table";
