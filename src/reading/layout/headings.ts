export { headingOf } from "../regions/headings";
