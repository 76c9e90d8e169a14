import { tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { money } from "../../text/message";
import { fullestPoints, statusInBrief, type SweepView } from "../../workflow/what-if/views";
import { useChartStyles } from "../charts/chart-styles";
import { FiguresTable } from "../charts/figures-table";
import { TotalAxes } from "../charts/total-axes";
import { useWords } from "../context";

/** Numbered marks closer than this would overlap. */
const MARK_ROOM = 15;

/** The total over the range. The first `numbered` changes of plan carry their numbers, where there is room. */
export function SweepChart({ sweep, numbered }: { readonly sweep: SweepView; readonly numbered: number }): ReactNode {
  const styles = useChartStyles();
  const { t, words } = useWords();
  const { axis, points, turns, current } = sweep;
  const planned = fullestPoints(points).map(({ value, objective }) => ({ value, total: objective }));
  const span = [points[0].value, points[points.length - 1].value];
  const totalAt = (value: number): number =>
    (planned.find((point) => point.value >= value) ?? planned[planned.length - 1]).total;
  const goesShort = points.some(({ shortfall }) => shortfall > 0);
  // The stretches on either side of the line, where more demand goes unmet.
  const shortStretches = [
    [span[0], planned[0].value],
    [planned[planned.length - 1].value, span[1]],
  ].filter(
    ([low, high]) =>
      low < high && points.some(({ value, shortfall }) => value >= low && value <= high && shortfall > 0),
  );

  return (
    <TotalAxes
      axis={words(axis)}
      span={span}
      totals={planned.map(({ total }) => total)}
      current={current}
      draw={(x, y) => {
        const at = ({ value, total }: (typeof planned)[number]): string => `${x(value)},${y(total)}`;
        const isClear = (index: number): boolean =>
          index === 0 || x(turns[index].low) - x(turns[index - 1].low) >= MARK_ROOM;
        return (
          <g className={styles.brand}>
            {turns.map(({ low, high }, index) => (
              <rect
                key={index}
                x={x(low)}
                width={x(high) - x(low)}
                y={y.range()[1]}
                height={y.range()[0] - y.range()[1]}
                opacity={0.12}
              />
            ))}
            {shortStretches.map(([low, high]) => (
              <rect
                key={low}
                x={x(low)}
                width={x(high) - x(low)}
                y={y.range()[1]}
                height={y.range()[0] - y.range()[1]}
                fill={tokens.colorStatusWarningBackground3}
                opacity={0.2}
              />
            ))}
            <path fill="none" stroke="currentColor" strokeWidth={2} d={`M${planned.map(at).join("L")}`} />
            {turns
              .map(({ low }, index) => (
                <g key={index} transform={`translate(${x(low)} ${y(totalAt(low))})`}>
                  {index < numbered && isClear(index) ? (
                    <>
                      <circle r={7.5} fill={tokens.colorNeutralBackground1} stroke="currentColor" strokeWidth={1.5} />
                      <text
                        dy="0.35em"
                        textAnchor="middle"
                        fontSize={10}
                        fontWeight={600}
                        fill={tokens.colorNeutralForeground1}
                      >
                        {index + 1}
                      </text>
                    </>
                  ) : (
                    <circle r={3} />
                  )}
                </g>
              ))
              .reverse()}
          </g>
        );
      }}
    >
      <FiguresTable
        headings={[words(axis), t`Total`, ...(goesShort ? [t`Shortfall`] : [])]}
        rows={points.map(({ value, objective, status, shortfall }) =>
          [value, objective === null ? statusInBrief(status) : money(objective), ...(goesShort ? [shortfall] : [])].map(
            words,
          ),
        )}
      />
    </TotalAxes>
  );
}
