export * from "../binding/models/unsigned-lane-limits";
