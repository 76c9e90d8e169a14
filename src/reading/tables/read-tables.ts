export * from "../build/read-tables";
