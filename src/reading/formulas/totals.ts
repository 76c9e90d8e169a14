export * from "../binding/models/totals";
