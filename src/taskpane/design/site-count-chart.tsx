import type { ReactNode } from "react";
import { useChartStyles } from "../charts/chart-styles";
import { TotalAxes } from "../charts/total-axes";
import { useWords } from "../context";

interface SiteCountChartProps {
  /** By rising count. */
  readonly points: readonly { readonly count: number; readonly total: number }[];
  /** How many sites the plan has. */
  readonly current: number;
}

export default function SiteCountChart({ points, current }: SiteCountChartProps): ReactNode {
  const styles = useChartStyles();
  const { t } = useWords();
  return (
    <TotalAxes
      axis={t`Number of sites`}
      span={[points[0].count - 0.25, points[points.length - 1].count + 0.25]}
      current={current}
      isCount
      totals={points.map(({ total }) => total)}
      draw={(x, y) => (
        <g className={styles.brand}>
          <polyline
            points={points.map(({ count, total }) => `${x(count)},${y(total)}`).join(" ")}
            fill="none"
            stroke="currentColor"
          />
          {points.map(({ count, total }) => (
            <circle key={count} cx={x(count)} cy={y(total)} r={count === current ? 5 : 3} />
          ))}
        </g>
      )}
    >
      {null}
    </TotalAxes>
  );
}
