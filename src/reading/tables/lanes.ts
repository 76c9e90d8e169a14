export * from "../build/lanes";
