import type { ModelEngine } from "../answer";

export const designEngine: ModelEngine = {
  supports: ({ kind }) => kind === "design",
  solve: () => Promise.reject(new Error("No design model is read yet.")),
};
