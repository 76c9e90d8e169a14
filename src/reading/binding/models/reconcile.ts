/**
 * Sets what a sheet's formulas say against what its layout says. Where they agree the layout is kept, as the plainer
 * set-up. Where they differ the formulas are followed, unless they plainly leave out something that the sheet shows.
 */
import type { Problem } from "../../../planning/problem";
import { type Message, say } from "../../../text/message";
import { intersect, type RangeAddress } from "../../../workbook/address";
import { aimed, turnedTo } from "../../candidate";
import type { SheetTables } from "../../tables/table";
import { type Binding, PROVEN } from "../binding";
import { at, sameRange } from "../../ranges";
import { byMerit } from "../evidence";
import { type Setup, tablesOf } from "../../setup";
import type { Book } from "../../sheets/book";
import { quietly } from "../../build/quietly";
import { readTables } from "../../build/read-tables";
import { sameAmounts, sameCosts, sameProblem } from "./compare";
import { type Model, modelsOn, soundModel } from "./models";
import type { FlowDraft } from "../../build/model/flow-draft";
import { readModel } from "../../build/model/read-model";
import { remembering } from "../../remember";
import { savedModel } from "../../formulas/saved-solver";

/** With `onlySheet`, the models of other sheets are not followed. */
export async function withModels(
  book: Book,
  sheets: readonly SheetTables[],
  layouts: readonly Binding[],
  onlySheet?: string,
): Promise<Binding[]> {
  let bindings = byMerit(book, layouts);
  for (const page of sheets.filter(({ name }) => name === (onlySheet ?? name))) {
    for (const model of await modelsOn(sheets, page)) {
      const read = await tryModel(book, model.setup);
      const draft = "problem" in read ? read : undefined;
      const related = bindings.filter((binding) => !binding.uses && concerns(binding, model, draft));
      const chosen = draft
        ? await (model.unsigned ? chooseUnsigned : choose)(book, model, draft, related)
        : chooseBeyondFlow(model, read, related);
      // A model that is saved says what its sheet is about, whatever else the sheet's tables look like.
      const settles = model.saved && !model.damaged;
      const isReplaced = (binding: Binding): boolean =>
        related.includes(binding) || (settles && binding.costs.sheet === page.name);
      if (chosen) bindings = [chosen, ...bindings.filter((binding) => !isReplaced(binding))];
    }
  }
  return bindings;
}

/** A sheet's saved model, where it is whole and no flow. No table on that sheet can then be the problem, so none need be looked for. */
export async function savedProposal(book: Book, sheet: string): Promise<Binding | undefined> {
  const saved = savedModel(book, sheet);
  const model = saved?.dead === 0 ? await soundModel(book, sheet) : undefined;
  const read = model && (await tryModel(book, model.setup));
  const isFinal = read && ("refused" in read ? read.refused === "beyond" : !("problem" in read));
  return isFinal ? chooseBeyondFlow(model, read, []) : undefined;
}

type ModelRead = Awaited<ReturnType<typeof readModel>>;

const reads = remembering<Setup, Promise<ModelRead>>();

const tryModel = (book: Book, setup: Setup): Promise<ModelRead> =>
  reads(setup, async () => (await quietly(book, (reader) => readModel(reader, setup))) ?? { refused: "beyond" });

/** A saved model is taken even when it will be refused, since that names the cell. Only a broken one gives way to the tables. */
function chooseBeyondFlow(model: Model, read: ModelRead, related: readonly Binding[]): Binding | undefined {
  const { setup, saved, anchor, findings } = model;
  const refused = "refused" in read ? read.refused : undefined;
  const layout = related.find(({ grade }) => grade > 0);
  if (saved && refused === "broken" && layout) {
    const message = say`The saved Solver model cannot be worked out from ${at(anchor)}, so the tables on the sheet are followed.`;
    const finding = { severity: "warning", message, cell: anchor, departsFromSolver: true } as const;
    return { ...withDirection(layout, model), evidence: PROVEN, findings: [finding, ...layout.findings] };
  }
  if (!saved && (refused ?? model.unsigned)) return undefined;
  const what = saved ? say`The saved Solver model in ${at(anchor)}` : say`The model whose total is in ${at(anchor)}`;
  const message = say`The formulas around the total in ${at(anchor)} make a model that is more than a flow, and no Solver model is saved with it. Check its changing cells and constraints. It allows fractions.`;
  return {
    setup,
    description: aimed(what, setup.direction),
    costs: anchor,
    // Outside a flow, a total that is called a rate or a price may well be one to raise.
    findings: findings.filter(({ cell }) => cell !== anchor),
    doubts: saved ? [] : [{ severity: "warning", message, cell: anchor }],
    grade: 3,
    evidence: PROVEN,
    legs: [],
    terms: [],
    uses: "uses" in read ? read.uses : model.changing,
  };
}

const hasPlan = ({ setup }: Binding): boolean => setup.tables.some(({ ranges }) => ranges.decisions);

function concerns({ setup, costs }: Binding, model: Model, draft: FlowDraft | undefined): boolean {
  const plans = setup.tables.flatMap(({ ranges }) => ranges.decisions ?? []);
  const meets = (range: RangeAddress): boolean => model.changing.some((other) => intersect(range, other));
  return (
    plans.some(meets) ||
    meets(costs) ||
    (plans.length === 0 && draft?.costs !== undefined && intersect(costs, draft.costs) !== undefined)
  );
}

async function choose(
  book: Book,
  model: Model,
  draft: FlowDraft,
  related: readonly Binding[],
): Promise<Binding | undefined> {
  const layouts = related.map((binding) => withModelSigns(binding, model, draft));
  const drafts = await Promise.all(
    layouts.slice(0, 4).map(({ setup }) => quietly(book, (reader) => readTables(reader, setup))),
  );
  const agreeing = drafts.findIndex((one) => one && sameProblem(one, draft));
  if (agreeing >= 0) {
    const { findings, ...layout } = layouts[agreeing];
    return {
      ...layout,
      grade: 3,
      evidence: PROVEN,
      doubts: [],
      findings: [...model.findings, ...findings.filter(({ severity }) => severity === "notice")],
    };
  }
  const layout = layouts.find(({ grade }) => grade > 0);
  const whole =
    layout &&
    layout.grade >= (model.damaged && layout.doubts.length === 0 && hasPlan(layout) ? 1 : 2) &&
    tablesOf(layout.setup, "route").length === 0 &&
    drafts[layouts.indexOf(layout)];
  const flaw = whole ? flawOf(model, draft, whole.problem, layout.costs) : undefined;
  if (layout && flaw)
    return {
      ...layout,
      evidence: PROVEN,
      findings: [
        ...layout.findings,
        { severity: "warning", message: flaw, cell: model.anchor, ...(model.saved && { departsFromSolver: true }) },
      ],
    };
  return bindingOf(model, draft, layout);
}

/** Guessed constraints count only if they make a whole network, and the layout is unclear or has other numbers. */
async function chooseUnsigned(
  book: Book,
  model: Model,
  draft: FlowDraft,
  related: readonly Binding[],
): Promise<Binding | undefined> {
  if (draft.openEnds > 0) return undefined;
  for (const layout of related.filter(({ grade }) => grade >= 2).slice(0, 4)) {
    const read = await quietly(book, (reader) => readTables(reader, layout.setup));
    const flaw = read && flawOf(model, draft, read.problem, layout.costs);
    if (read && (flaw || (layout.doubts.length === 0 && sameCosts(read, draft) && sameAmounts(read, draft))))
      return flaw ? undefined : { ...withDirection(layout, model), evidence: PROVEN };
  }
  return bindingOf(model, draft, related.at(0));
}

/** What the formulas plainly leave out of the problem that the tables show. */
function flawOf(
  { anchor: total, saved }: Model,
  draft: FlowDraft,
  { lanes }: Problem,
  costs: RangeAddress,
): Message | undefined {
  const own = draft.problem.lanes;
  if (draft.openEnds === own.cost.length && !draft.problem.counts)
    return say`The sheet's model has no constraint for some amounts beside ${at(costs)}. The plan keeps to those amounts.`;
  const free = lanes.cost.filter((cost) => cost === 0 || cost === Infinity).length;
  if (lanes.cost.length === own.cost.length && free < draft.unpriced)
    return say`The formula in ${at(total)} leaves out some of the costs in ${at(costs)}. The plan counts them all, so check that formula.`;
  if (!saved && lanes.capacity && !own.capacity)
    return say`No sign ties the shipments to the capacities of the lanes in ${at(costs)}. The plan keeps to those capacities.`;
  return undefined;
}

function bindingOf(
  { setup, saved, damaged, anchor: total, findings }: Model,
  draft: FlowDraft,
  layout: Binding | undefined,
): Binding {
  const costs = draft.costs ?? total;
  const what = saved
    ? say`The saved Solver model with costs in ${at(costs)}`
    : say`The model whose total is in ${at(total)}, with costs in ${at(costs)}`;
  const description = aimed(what, setup.direction);
  // Without Solver's word for it, a model of which one side has no limits at all may be only half understood.
  const lanes = draft.problem.lanes.cost.length;
  const mostlyOpen = setup.direction === "minimize" ? 2 * draft.openEnds > lanes : draft.openEnds === lanes;
  const halfSeen = damaged ? draft.openEnds > 0 : !saved && mostlyOpen;
  const doubts = halfSeen
    ? [
        {
          severity: "warning",
          message: say`The formulas limit only one end of the lanes in ${at(costs)}. Check the constraints.`,
          cell: costs,
        } as const,
      ]
    : [];
  return {
    setup,
    description,
    costs,
    findings: [...findings],
    doubts,
    grade: 3,
    evidence: PROVEN,
    legs: [],
    terms: [],
    uses: draft.uses,
    problem: draft.problem,
    layout,
  };
}

/** The layout with the model's direction, and with its sign for each table of amounts that it constrains as a whole. */
function withModelSigns(binding: Binding, model: Model, draft: FlowDraft): Binding {
  const { saved } = model;
  const constraints = tablesOf(model.setup, "constraint");
  const tables = binding.setup.tables.map((table) => {
    const { amounts, signs } = table.ranges;
    // Amounts are often typed into Solver one by one, as well as standing on the sheet.
    const typed = new Set(draft.problem.places.flatMap(({ role, sign }) => (role === table.kind ? sign : [])));
    const sign =
      constraints.find(({ ranges }) => sameRange(ranges.amounts, amounts))?.sign ??
      (saved && typed.size === 1 && draft.openEnds === 0 ? [...typed][0] : undefined);
    return sign && (table.kind === "supply" || table.kind === "demand") && !signs ? { ...table, sign } : table;
  });
  return withDirection({ ...binding, setup: { ...binding.setup, tables } }, model);
}

function withDirection(binding: Binding, { setup: model, saved }: Model): Binding {
  const direction = saved || model.direction === "maximize" ? model.direction : binding.setup.direction;
  const setup: Setup = { ...binding.setup, direction };
  if (direction === binding.setup.direction && !saved) return binding;
  const description = turnedTo(binding, direction);
  return {
    ...binding,
    setup,
    description,
    findings: binding.findings.filter(({ cell }) => !sameRange(cell, binding.costs)),
  };
}
