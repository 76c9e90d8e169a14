export * from "../binding/models/loose-plans";
