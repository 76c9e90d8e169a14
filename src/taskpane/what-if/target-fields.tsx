import { Combobox, Field, Input, makeStyles, Option } from "@fluentui/react-components";
import { useMemo, useRef, useState, type ReactNode } from "react";
import type { ScenarioWhat as What } from "../../reading/scenarios/scenario-change";
import type { Objection } from "../../reading/scenarios/wish";
import type { Choices } from "../../workflow/what-if/choices";
import { concernsLanes, type TargetForm } from "../../workflow/what-if/forms";
import { useField, useWords } from "../context";
import { Choice } from "../parts/choice";
import { Beside } from "./parts";
import { WhereField } from "./where-field";

export const EVERY_RATE: TargetForm = { what: "cost", from: "", to: "", period: "" };

const useStyles = makeStyles({
  box: { minWidth: 0, "& input": { width: "100%", minWidth: 0 } },
  list: { maxHeight: "240px !important", zIndex: 1 },
});

interface TargetFieldsProps {
  readonly target: TargetForm;
  /** Leaves out the choices that are yes or no. */
  readonly numbersOnly?: boolean;
  readonly objections: readonly Objection[];
  readonly onChange: (change: Partial<TargetForm>) => void;
}

/** Chooses a group of inputs: what kind, where and when. */
export function TargetFields({ target, numbersOnly, objections, onChange }: TargetFieldsProps): ReactNode {
  const { t, words } = useWords();
  const { choices, direction, counts } = useField("whatIf") ?? {};
  const { what, from, to, period } = target;
  const names: Record<Exclude<What, "column">, string> = {
    cost: counts ? t`What each unit counts` : direction === "maximize" ? t`Profit on lanes` : t`Cost of lanes`,
    supply: t`Supply`,
    demand: t`Demand`,
    capacity: t`Capacity of lanes`,
    minimum: t`Minimum on lanes`,
    throughput: t`What a depot can handle`,
    production: t`Production cost`,
    handling: t`Handling cost`,
    holding: t`Holding cost`,
    site: t`Whether a site is open`,
    fixedCost: t`Fixed cost`,
    least: t`A carrier's least volume`,
    most: t`A carrier's most volume`,
    cell: t`An input cell`,
  };
  const inputs = (choices?.inputs ?? [what]).filter((input) => !(numbersOnly && input === "site"));
  const offered: { what: What; column?: string; text: string }[] = [
    ...inputs.flatMap((input) => (input === "column" ? [] : [{ what: input, text: names[input] }])),
    ...(choices?.numberColumns ?? []).map((column) => ({
      what: "column" as const,
      column,
      text: t`The column “${column}”`,
    })),
  ];
  const refusal = (...fields: Objection["field"][]): string | undefined => {
    const found = objections.find(({ field }) => fields.includes(field));
    return found && words(found.message);
  };
  const box = (end: "from" | "to", label: string, refused: string | undefined): ReactNode => (
    <PlaceBox
      label={label}
      text={end === "from" ? from : to}
      refusal={refused}
      {...{ choices, what, end }}
      onChange={(text) => onChange({ [end]: text })}
    />
  );
  return (
    <>
      <Choice
        label={t`What changes`}
        value={offered.findIndex((one) => one.what === what && one.column === target.column)}
        choices={offered.map(({ text }, index) => [index, text])}
        onChange={(index) => {
          const { what: next, column } = offered[index];
          onChange(
            concernsLanes(next) && concernsLanes(what)
              ? { what: next, column }
              : { what: next, column, from: "", to: "", where: undefined },
          );
        }}
      />
      {concernsLanes(what) ? (
        <Beside>
          {box("from", t`From`, refusal("from", "what"))}
          {box("to", t`To`, refusal("to"))}
        </Beside>
      ) : (
        box(
          "from",
          what === "cell" ? t`Its label or address` : what === "least" || what === "most" ? t`Carrier` : t`Place`,
          refusal("from", "to", "what"),
        )
      )}
      <WhereField
        filters={choices?.filtersFor(what) ?? []}
        where={target.where}
        refusal={refusal("where")}
        onChange={(where) => onChange({ where })}
      />
      {choices && choices.periods.length > 0 && (
        <Choice
          label={t`Period`}
          value={period}
          choices={[["", t`Every period`], ...choices.periods.map((name) => [name, name] as const)]}
          onChange={(next) => onChange({ period: next })}
        />
      )}
    </>
  );
}

interface PlaceBoxProps {
  readonly label: string;
  readonly text: string;
  readonly refusal: string | undefined;
  readonly choices: Choices | undefined;
  readonly what: What;
  readonly end: "from" | "to";
  readonly onChange: (text: string) => void;
}

/** A place by name. Only the best few matches are listed, so it serves for any number of places. */
function PlaceBox({ label, text, refusal, choices, what, end, onChange }: PlaceBoxProps): ReactNode {
  const styles = useStyles();
  const { t } = useWords();
  // Once a place has been picked, the list offers them all again.
  const [typing, setTyping] = useState(false);
  const search = typing ? text : "";
  const browsed = useRef(false);
  const { names, total, exact } = useMemo(
    () => choices?.suggest(what, end, search) ?? { names: [], total: 0, exact: undefined },
    [choices, what, end, search],
  );
  return (
    <Field label={label} validationMessage={refusal}>
      <Combobox
        className={styles.box}
        listbox={{ className: styles.list, tabIndex: -1 }}
        freeform
        inlinePopup
        placeholder={what === "cell" ? undefined : t`All`}
        expandIcon={{ "aria-label": t`Show the places`, tabIndex: -1 }}
        value={text}
        selectedOptions={[text]}
        onChange={({ target }) => {
          browsed.current = false;
          setTyping(true);
          onChange(target.value);
        }}
        onKeyDown={({ key }) => (browsed.current ||= key === "ArrowDown" || key === "ArrowUp")}
        // Fluent leaves this pointing at an option that has gone with its list.
        onBlur={({ target }) => target.removeAttribute("aria-activedescendant")}
        onOptionSelect={({ type }, { optionValue }) => {
          if (optionValue === undefined) return;
          setTyping(false);
          // The highlight may rest on "Shop 10" while "Shop 1" is typed in full.
          onChange(type === "keydown" && !browsed.current ? (exact ?? optionValue) : optionValue);
        }}
      >
        {search === "" && what !== "cell" && <Option value="">{t`All`}</Option>}
        {names.map((name) => (
          <Option key={name} value={name}>
            {name}
          </Option>
        ))}
        {total > names.length && <Option disabled>{t`Type to search all ${total}`}</Option>}
        {total === 0 && search !== "" && <Option disabled>{t`No place matches`}</Option>}
      </Combobox>
    </Field>
  );
}

interface NumberBoxProps {
  readonly label: string;
  readonly hint?: string;
  readonly refusal?: string;
  readonly isPercent: boolean;
  readonly value: number;
  /** `NaN` while the box holds no number. */
  readonly onChange: (value: number) => void;
}

/** It shows `value` at first, and after that what is typed. */
export function NumberBox({ label, hint, refusal, isPercent, value, onChange }: NumberBoxProps): ReactNode {
  const styles = useStyles();
  const [text, setText] = useState(Number.isNaN(value) ? "" : String(value));
  return (
    <Field label={label} hint={hint} validationMessage={refusal}>
      <Input
        className={styles.box}
        type="number"
        step="any"
        value={text}
        contentAfter={isPercent ? "%" : undefined}
        onChange={({ target }) => {
          setText(target.value);
          onChange(target.valueAsNumber);
        }}
      />
    </Field>
  );
}
