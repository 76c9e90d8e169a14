import type { Answer } from "../answer";

export type LinearAnswer = Answer;
