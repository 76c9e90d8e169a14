/** HiGHS alone on a design's textbook model. Only its own run is timed. */
import loadHighs from "highs";

export const MOST_SECONDS = 150;
const OPTIMAL = 7;

export async function highsOnDesign({ cost, upper, whole, rows }, epsilon) {
  const highs = await loadHighs();
  const starts = [0];
  for (const { entries } of rows) starts.push(starts.at(-1) + entries.length);
  const size = { numCols: cost.length, numRows: rows.length };
  const part = (index) => rows.flatMap(({ entries }) => entries.map((entry) => entry[index]));
  const model = highs.createModel({
    ...size,
    colCost: cost,
    colLower: new Float64Array(cost.length),
    colUpper: upper,
    rowLower: rows.map(({ low }) => low),
    rowUpper: rows.map(({ high }) => high),
    matrix: { ...size, format: "csr", starts, indices: part(0), values: part(1) },
    ...(whole && { integrality: Int32Array.from(whole) }),
  });
  try {
    model.options.set({ output_flag: false, time_limit: MOST_SECONDS, mip_rel_gap: epsilon });
    const start = performance.now();
    const finished = model.run().modelStatus === OPTIMAL;
    const seconds = Math.min(MOST_SECONDS, (performance.now() - start) / 1000);
    return { seconds, finished, total: model.getObjectiveValue() };
  } finally {
    model.dispose();
  }
}
