export * from "../cells/view";
