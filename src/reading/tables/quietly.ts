export * from "../build/quietly";
