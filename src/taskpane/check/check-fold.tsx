import { use, type ReactNode } from "react";
import { useWords } from "../context";
import { later } from "../later";
import { Fold } from "../parts/layout";
import { HostCheckContext } from "./host-check";

const CheckPanel = later(() => import("./check-panel"));

/** Shows nothing outside Excel. */
export function CheckFold(): ReactNode {
  const { t } = useWords();
  const check = use(HostCheckContext);
  return (
    check && (
      <Fold title={t`Check this Excel`}>
        <CheckPanel {...check} />
      </Fold>
    )
  );
}
