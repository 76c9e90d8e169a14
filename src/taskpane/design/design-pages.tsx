import type { ReactNode } from "react";
import { Headline } from "../plan/headline";
import type { ResultPagesProps } from "../result-pages";

export default function DesignPages({ result }: ResultPagesProps): ReactNode {
  return <Headline result={result} />;
}
