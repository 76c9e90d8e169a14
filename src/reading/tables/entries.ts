export * from "../build/amount-table";
