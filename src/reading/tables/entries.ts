export * from "../build/entries";
