/** The pane draws the same scene as the report. */
export { drawMap } from "../../map/draw";
export { withRoomForLabels } from "../../map/labels";
