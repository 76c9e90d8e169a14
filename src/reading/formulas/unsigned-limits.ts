export * from "../binding/models/unsigned-limits";
