export { namesBefore } from "../regions/headings";
