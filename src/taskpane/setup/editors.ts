/** The parts of the set-up that a plain sheet does not show at first. Their code, with its menus and lists, is fetched later. */
import { later } from "../later";

export const Advanced = later(() => import(/* webpackChunkName: "editors" */ "./advanced"));
export const OutputOptions = later(() => import(/* webpackChunkName: "editors" */ "./output-options"));
export const RangeForm = later(() => import(/* webpackChunkName: "editors" */ "./range-form"));
export const TableEditor = later(() => import(/* webpackChunkName: "editors" */ "./table-editor"));
export const AddFilter = later(() => import(/* webpackChunkName: "editors" */ "./add-filter"));
export const SetAside = later(() => import(/* webpackChunkName: "editors" */ "./set-aside"));
export const Steps = later(() => import(/* webpackChunkName: "editors" */ "./steps"));
export const ToSettle = later(() => import(/* webpackChunkName: "editors" */ "./to-settle"));
export const Rules = later(() => import(/* webpackChunkName: "editors" */ "./rules"));
export const AddRule = later(() => import(/* webpackChunkName: "editors" */ "./add-rule"));
