import type { Binding } from "../binding/binding";

export { PROVEN } from "../binding/binding";
export type Proposal = Omit<Binding, "legs" | "terms" | "layout"> & { readonly layout?: Proposal };
