import { Suspense, type ReactNode } from "react";
import type { ResultView } from "../../workflow/engine/views";
import { useField, useWords } from "../context";
import { later } from "../later";
import { Fold, Section } from "../parts/layout";
import { useAnswer } from "../use-answer";

const MapFold = later(() => import(/* webpackChunkName: "map" */ "./map-fold"));
const Saving = later(() => import(/* webpackChunkName: "hand-on" */ "./saving"));
const CostToServe = later(() => import(/* webpackChunkName: "hand-on" */ "./cost-to-serve"));
const Files = later(() => import(/* webpackChunkName: "hand-on" */ "./files"));

export interface HandOnProps {
  readonly result: ResultView;
  /** Opens the explanation of a place, given its number in the model. */
  readonly onPlace?: (place: number) => void;
}

/** The saving, the map, the cost to serve, and the lists and files for other people. Each is loaded when it is opened. */
export function HandOn({ result, onPlace }: HandOnProps): ReactNode {
  const { t } = useWords();
  const scenario = useField("scenario");
  const { value: outline } = useAnswer((engine) => engine.handoverOutline());
  if (!outline || result.objective === null) return null;
  return (
    <>
      {outline.hasHistory && !scenario && (
        <Suspense>
          <Section title={t`Against past shipments`}>
            <Saving />
          </Section>
        </Suspense>
      )}
      <div>
        {outline.isNetwork && result.kind !== "assignment" && (
          <>
            <Fold title={t`Map`}>
              <MapFold onPlace={onPlace} />
            </Fold>
            <Fold title={t`Cost to serve`} note={t`What the total is made of, and what each customer costs`}>
              <CostToServe onPlace={onPlace} />
            </Fold>
          </>
        )}
        {!scenario && (
          <Fold
            title={t`Hand it on`}
            note={outline.isNetwork ? t`A dispatch list, and a report to mail` : t`A report to mail`}
          >
            <Files isNetwork={outline.isNetwork} />
          </Fold>
        )}
      </div>
    </>
  );
}
