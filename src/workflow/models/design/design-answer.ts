import type { Answer } from "../answer";

export type DesignAnswer = Answer;
