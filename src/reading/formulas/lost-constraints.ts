export * from "../binding/models/lost-constraints";
