/** The words that the pane shares with the sheets and the report. */
export { COST_TO_SERVE_METHOD } from "../../handover/cost-to-serve";
export { savingNotes, savingSentence, savingSteps } from "../../reporting/handover/chapters";
