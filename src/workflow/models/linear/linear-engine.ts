import type { ModelEngine } from "../answer";

export const linearEngine: ModelEngine = {
  supports: ({ kind }) => kind === "linear",
  solve: () => Promise.reject(new Error("No linear model is read yet.")),
};
