/** What an .xlsx file calls each of the grid's style values. */
import { BorderStyleTypes as Line, HorizontalAlign, VerticalAlign } from "@univerjs/core";

export const LINES: Readonly<Record<string, Line>> = {
  thin: Line.THIN,
  hair: Line.HAIR,
  dotted: Line.DOTTED,
  dashed: Line.DASHED,
  dashDot: Line.DASH_DOT,
  dashDotDot: Line.DASH_DOT_DOT,
  double: Line.DOUBLE,
  medium: Line.MEDIUM,
  mediumDashed: Line.MEDIUM_DASHED,
  mediumDashDot: Line.MEDIUM_DASH_DOT,
  mediumDashDotDot: Line.MEDIUM_DASH_DOT_DOT,
  slantDashDot: Line.SLANT_DASH_DOT,
  thick: Line.THICK,
};

/** In the order that a file must list them. */
export const SIDES = [
  ["left", "l"],
  ["right", "r"],
  ["top", "t"],
  ["bottom", "b"],
] as const;

export const ACROSS: Readonly<Record<string, HorizontalAlign>> = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
  justify: HorizontalAlign.JUSTIFIED,
  distributed: HorizontalAlign.DISTRIBUTED,
};

export const DOWN: Readonly<Record<string, VerticalAlign>> = {
  top: VerticalAlign.TOP,
  center: VerticalAlign.MIDDLE,
  bottom: VerticalAlign.BOTTOM,
};

/** The `textRotation` of letters stacked one above another. */
export const STACKED = 255;
export const PIXELS_PER_INDENT = 9;
/** A column in characters and a row in points, where a file does not say. */
export const STANDARD_WIDTH = 9.14;
export const STANDARD_HEIGHT = 15;

export function nameOf<Value>(names: Readonly<Record<string, Value>>, value: unknown): string | undefined {
  return Object.keys(names).find((name) => names[name] === value);
}
