import type { ReactNode } from "react";
import { formatRange } from "../../workbook/address";
import type { ResultView } from "../../workflow/engine/views";
import { useField, useWords } from "../context";
import { Fold, Pair, Section, Stack } from "../parts/layout";
import { CellButton, CellLink, CellRow } from "../parts/notes";
import { Rows } from "../parts/rows";
import { Searchable } from "../parts/searchable";
import { TryIt } from "../what-if/try-it";

export function Cures({ result: { cures, objective } }: { readonly result: ResultView }): ReactNode {
  const { t, words } = useWords();
  const mustCure = !useField("outOfDate") && objective === null;
  if (cures.length === 0) return null;
  return (
    <Section title={t`What would cure it`}>
      {cures.map(({ message, cell, value }, index) => (
        <Stack key={cell ? `${index} ${formatRange(cell)}` : index}>
          <span>{words(message)}</span>
          {cell && (
            <Pair>
              {mustCure && index === 0 ? <CellButton cell={cell} /> : <CellLink cell={cell} withSheet />}
              {typeof value === "number" && <TryIt cell={cell} value={value} />}
            </Pair>
          )}
        </Stack>
      ))}
    </Section>
  );
}

export function WhoGoesShort(): ReactNode {
  const { t, words } = useWords();
  return (
    <Fold title={t`Everyone who goes short`}>
      <Searchable firstCount={50} list={(engine, search) => engine.shortfalls(search)}>
        {(rows) => (
          <Rows>
            {rows.map(({ place, label, cell, shortfall, used, amount }) => (
              <CellRow key={place} cell={cell} figure={words(shortfall)} note={t`Gets ${used} of ${amount}.`}>
                {words(label)}
              </CellRow>
            ))}
          </Rows>
        )}
      </Searchable>
    </Fold>
  );
}
