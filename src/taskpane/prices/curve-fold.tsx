import { Suspense, type ReactNode } from "react";
import type { Subject } from "../../planning/problem";
import { runJob } from "../../workflow/engine/engine-link";
import { useWords } from "../context";
import { later } from "../later";
import { Answered } from "../parts/answered";
import { Fold, Hint } from "../parts/layout";
import { useAnswer } from "../use-answer";

const CurveChart = later(() => import(/* webpackChunkName: "charts" */ "../charts/curve-chart"));

interface CurveProps {
  /** The name of what varies. */
  readonly axis: string;
  readonly subject: Subject;
  /** Which of the subject's cells varies. Without it, the subject varies on its own. */
  readonly part?: number;
}

/** Closing it stops the work on a curve that is slow to come. */
export function CurveFold({ title, ...curve }: CurveProps & { readonly title: string }): ReactNode {
  return (
    <Fold title={title}>
      <Curve {...curve} />
    </Fold>
  );
}

function Curve({ axis, subject, part }: CurveProps): ReactNode {
  const { words } = useWords();
  const answer = useAnswer((engine, signal) => runJob(engine, signal, (job) => engine.curve(job, subject, part)));
  return (
    <Answered answer={answer}>
      {({ points, current, summary }) => (
        <>
          {points.length > 1 && (
            <Suspense>
              <CurveChart
                axis={axis}
                points={points}
                current={current}
                isMoney={subject.field === "cost" && part === undefined}
              />
            </Suspense>
          )}
          <Hint>{words(summary)}</Hint>
        </>
      )}
    </Answered>
  );
}
