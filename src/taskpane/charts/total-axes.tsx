import { scaleLinear, type ScaleLinear } from "d3-scale";
import type { ReactNode } from "react";
import { useWords } from "../context";
import { useChartStyles } from "./chart-styles";
import { useWidth } from "./use-width";

type Scale = ScaleLinear<number, number>;

interface TotalAxesProps {
  /** The name of what varies. */
  readonly axis: string;
  /** Its least and greatest values, and the one to mark as its present value. */
  readonly span: readonly number[];
  readonly current?: number;
  /** What varies is a count, so only whole numbers are marked. */
  readonly isCount?: boolean;
  readonly totals: readonly number[];
  readonly draw: (x: Scale, y: Scale) => ReactNode;
  /** What goes under the chart. */
  readonly children: ReactNode;
}

const HEIGHT = 170;
const MARGIN = { top: 18, right: 12, bottom: 34 };
const DIGIT_WIDTH = 6.5;

/** The frame of a chart of the total against an input. */
export function TotalAxes({ axis, span, current, isCount, totals, draw, children }: TotalAxesProps): ReactNode {
  const styles = useChartStyles();
  const { t, words } = useWords();
  const [width, measure] = useWidth();
  const y = scaleLinear([Math.min(...totals), Math.max(...totals)], [HEIGHT - MARGIN.bottom, MARGIN.top]).nice(3);
  const left = 8 + DIGIT_WIDTH * Math.max(...y.ticks(3).map((tick) => words(tick).length));
  const x = scaleLinear(span, [left, width - MARGIN.right]);
  const xTicks = x.ticks(Math.floor(width / (isCount ? 40 : 80))).filter((tick) => !isCount || Number.isInteger(tick));
  return (
    <div ref={measure} className={styles.frame}>
      <svg
        className={styles.svg}
        width={width}
        height={HEIGHT}
        role="img"
        aria-label={t`Chart of the total against: ${axis}`}
      >
        <g className={styles.quiet}>
          {y.ticks(3).map((tick) => (
            <g key={tick} transform={`translate(0 ${y(tick)})`}>
              <line className={styles.grid} x1={left} x2={width - MARGIN.right} />
              <text x={left - 6} dy="0.32em" textAnchor="end">
                {words(tick)}
              </text>
            </g>
          ))}
          {xTicks.map((tick) => (
            <text key={tick} x={x(tick)} y={HEIGHT - MARGIN.bottom + 16} textAnchor="middle">
              {words(tick)}
            </text>
          ))}
          <text x={(left + width) / 2} y={HEIGHT - 2} textAnchor="middle">
            {axis}
          </text>
        </g>
        {current !== undefined && current >= span[0] && current <= span[1] && (
          <g transform={`translate(${x(current)} 0)`}>
            <line y1={MARGIN.top - 4} y2={HEIGHT - MARGIN.bottom} stroke="currentColor" strokeDasharray="3 3" />
            <text y={10} textAnchor="middle">{t`Now`}</text>
          </g>
        )}
        {draw(x, y)}
      </svg>
      {children}
    </div>
  );
}
