import { Input, Link } from "@fluentui/react-components";
import { Search16Regular } from "@fluentui/react-icons";
import { useState, type ReactNode } from "react";
import type { RemoteEngine } from "../../workflow/engine/engine-link";
import type { Page, Search } from "../../workflow/engine/views";
import { useWords } from "../context";
import { useAnswer } from "../use-answer";
import { Answered } from "./answered";
import { Hint } from "./layout";

interface SearchableProps<Row> {
  /** What the search box says, where the rows are not places. */
  readonly label?: string;
  readonly firstCount: number;
  readonly list: (engine: RemoteEngine, search: Search) => Promise<Page<Row>>;
  readonly children: (rows: readonly Row[]) => ReactNode;
}

const MORE = 25;

/** A list that shows its first rows, with a search box and "Show more" once there are others. */
export function Searchable<Row>({ label, firstCount, list, children }: SearchableProps<Row>): ReactNode {
  const { t } = useWords();
  const [text, setText] = useState("");
  const [count, setCount] = useState(firstCount);
  const answer = useAnswer((engine) => list(engine, { text, count }), `${count} ${text}`);
  const [long, setLong] = useState(false);
  if (!long && (answer.value?.total ?? 0) > firstCount) setLong(true);
  return (
    <>
      {long && (
        <Input
          type="search"
          aria-label={label ?? t`Find a place`}
          placeholder={label ?? t`Find a place`}
          contentBefore={<Search16Regular />}
          value={text}
          onChange={(_, { value }) => setText(value)}
        />
      )}
      <Answered answer={answer}>
        {({ rows, total }) => (
          <>
            {total === 0 ? <Hint>{text ? t`Nothing matches “${text}”.` : t`There are none.`}</Hint> : children(rows)}
            {rows.length < total && (
              <Link onClick={() => setCount(count + MORE)}>{t`Show more (${total} in all)`}</Link>
            )}
          </>
        )}
      </Answered>
    </>
  );
}
