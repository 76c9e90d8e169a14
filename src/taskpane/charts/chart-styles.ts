import { makeStyles, tokens } from "@fluentui/react-components";

const HIGH_CONTRAST = "@media (forced-colors: active)";

export const useChartStyles = makeStyles({
  frame: { display: "flex", flexDirection: "column", gap: "4px", overflowX: "clip" },
  svg: { display: "block", fontSize: tokens.fontSizeBase200, fill: "currentColor", overflow: "visible" },
  quiet: { color: tokens.colorNeutralForeground3, fontSize: "11px", [HIGH_CONTRAST]: { color: "CanvasText" } },
  grid: { stroke: tokens.colorNeutralStroke2, [HIGH_CONTRAST]: { stroke: "GrayText" } },
  brand: { color: tokens.colorCompoundBrandStroke, [HIGH_CONTRAST]: { color: "Highlight" } },
  band: { fill: "none", strokeOpacity: 0.45, [HIGH_CONTRAST]: { strokeOpacity: 0.8 } },
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontSize: tokens.fontSizeBase200,
    fontVariantNumeric: "tabular-nums",
    "& th, & td": {
      padding: "3px 0 3px 8px",
      textAlign: "end",
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    },
    // A name may wrap, but never a number or a word of a heading.
    "& th": { overflowWrap: "normal" },
    "& td:last-child": { whiteSpace: "nowrap" },
    "& td": { overflowWrap: "break-word" },
    "& th:first-child, & td:first-child": { paddingLeft: 0, textAlign: "start" },
  },
});
