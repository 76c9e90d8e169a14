/**
 * A dense simplex with Bland's rule, for models of a few dozen variables, all at least 0. A row is
 * `{ terms: [[variable, coefficient]], side, value }`. The objectives are minimised in order of rank.
 * It gives their values, or "infeasible" or "unbounded".
 */
export function minimiseInOrder(count, rows, objectives) {
  const width = count + rows.length;
  const table = rows.map(({ terms, side, value }, at) => {
    const row = new Float64Array(width + 1);
    for (const [variable, coefficient] of terms) row[variable] += coefficient;
    row[count + at] = { "<=": 1, ">=": -1, "=": 0 }[side];
    row[width] = value;
    return value < 0 ? row.map((entry) => -entry) : row;
  });
  // A row with no slack to start from has an artificial variable, which never comes back once it has left.
  const basis = table.map((row, at) => (row[count + at] === 1 ? count + at : -1 - at));
  const costs = [[], ...objectives].map((objective) =>
    Float64Array.from({ length: width + 1 }, (_, at) => objective[at] ?? 0),
  );
  table.forEach((row, at) => basis[at] < 0 && row.forEach((entry, column) => (costs[0][column] -= entry)));

  for (let rank = 0; rank < costs.length;) {
    const earlier = costs.slice(0, rank);
    let entering = 0;
    while (entering < width && !(costs[rank][entering] < -1e-9 && earlier.every((cost) => cost[entering] < 1e-9)))
      entering++;
    if (entering === width) {
      if (rank++ === 0 && costs[0][width] < -1e-7) return "infeasible";
      continue;
    }
    let [leaving, least] = [-1, Infinity];
    table.forEach((row, at) => {
      const ratio = row[entering] > 1e-9 ? row[width] / row[entering] : Infinity;
      if (ratio < least - 1e-12 || (ratio < least + 1e-12 && basis[at] < basis[leaving]))
        [leaving, least] = [at, ratio];
    });
    if (leaving < 0) return "unbounded";
    const pivot = (table[leaving] = table[leaving].map((entry, _, row) => entry / row[entering]));
    for (const row of [...table, ...costs]) {
      const factor = row === pivot ? 0 : row[entering];
      for (let column = 0; factor !== 0 && column <= width; column++) row[column] -= factor * pivot[column];
    }
    basis[leaving] = entering;
  }
  return costs.slice(1).map((cost) => -cost[width]);
}
