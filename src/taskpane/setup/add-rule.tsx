import { useState, type ReactNode } from "react";
import type { RuleKind } from "../../reading/design-roles";
import type { Setup } from "../../reading/setup";
import { ROLE_LABELS, TABLE_LABELS } from "../../workflow/setup-edits";
import { pointAt } from "../../workflow/setup/fit-range";
import { makeRoomFor, placesFor, ruleLines } from "../../workflow/setup/rules";
import { useSession, useWords } from "../context";
import { Choice } from "../parts/choice";
import { Hint } from "../parts/layout";
import { RangeField } from "../parts/range-field";

/** A rule's numbers stand in the workbook, as every other number does, so adding one is pointing at its cells. */
export default function AddRule({ setup }: { readonly setup: Setup }): ReactNode {
  const { t, words } = useWords();
  const session = useSession();
  const [rule, setRule] = useState<RuleKind>();
  const offered = ruleLines(setup).filter(({ kind }) => placesFor(kind, setup).length > 0);
  return (
    <>
      <Choice<RuleKind | undefined>
        label={t`Rule`}
        value={rule}
        choices={[[undefined, t`Choose…`], ...offered.map(({ kind, name }) => [kind, words(name)] as const)]}
        onChange={setRule}
      />
      {rule && (
        <>
          <Hint>{t`Put its numbers, or yes and no, in your sheet, and give their cells in a field that fits. One cell holds for every row.`}</Hint>
          {placesFor(rule, setup).map((place) => {
            const { kind, index, role } = place;
            return (
              <RangeField
                key={`${index} ${role}`}
                label={t`${TABLE_LABELS[kind]}: ${ROLE_LABELS[role]}`}
                range={setup.tables.at(index)?.ranges[role]}
                onChange={(range) =>
                  void session.editSetup((now, workbook) =>
                    pointAt(index, role, range)(makeRoomFor(place)(now), workbook),
                  )
                }
              />
            );
          })}
        </>
      )}
    </>
  );
}
