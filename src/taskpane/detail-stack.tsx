import { makeStyles } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { OpenDetailContext, type Detail } from "./navigation";
import { BackButton } from "./parts/back-button";
import { Page } from "./parts/layout";
import { LaneDetail } from "./prices/lane-detail";
import { PlaceDetail } from "./prices/place-detail";

const useStyles = makeStyles({
  layer: { height: "100%", overflowY: "auto", position: "relative" },
});

interface DetailStackProps {
  readonly children: ReactNode;
  /** Draws what is opened. By default, a flow's place or lane. */
  readonly draw?: (detail: Detail) => ReactNode;
}

const ofFlow = ({ kind, index }: Detail): ReactNode =>
  kind === "place" ? <PlaceDetail place={index} /> : <LaneDetail lane={index} />;

/** Opens places and lanes over a page. The page stays as it was, and gets its focus back. */
export function DetailStack({ children, draw = ofFlow }: DetailStackProps): ReactNode {
  const styles = useStyles();
  const [stack, setStack] = useState<readonly Detail[]>([]);
  const opener = useRef<Element | null>(null);
  const back = useRef<HTMLButtonElement>(null);
  const top = stack.at(-1);

  useEffect(() => {
    if (top) back.current?.focus();
    else if (opener.current instanceof HTMLElement) opener.current.focus();
  }, [top]);

  function open(detail: Detail): void {
    if (!top) opener.current = document.activeElement;
    setStack([...stack, detail]);
  }

  return (
    <OpenDetailContext value={open}>
      <div className={styles.layer} hidden={top !== undefined}>
        {children}
      </div>
      {top && (
        <div className={styles.layer} key={stack.length}>
          <Page>
            <BackButton ref={back} onClick={() => setStack(stack.slice(0, -1))} />
            {draw(top)}
          </Page>
        </div>
      )}
    </OpenDetailContext>
  );
}
