import { designEngine } from "../../../../src/workflow/models/design/design-engine";
import { say } from "../../../../src/text/message";
import { finish } from "../../../../src/workbook/pace";
import { demand, design, site, supply } from "../../../design/designs";
import { desk, words } from "../../desk";

/** Leeds alone costs 500 + 40 + 300, Derby alone 300 + 200 + 60, and both 800 + 40 + 60. */
const SITES = {
  Sites: [
    ["Site", "Capacity", "Fixed cost"],
    ["Leeds", 100, 500],
    ["Derby", 100, 300],
  ],
  Customers: [
    ["Customer", "Demand"],
    ["York", 40],
    ["Bath", 30],
  ],
  Rates: [
    ["Origin", "Destination", "Cost per unit"],
    ["Leeds", "York", 1],
    ["Leeds", "Bath", 10],
    ["Derby", "York", 5],
    ["Derby", "Bath", 2],
  ],
};

async function solved(source) {
  const opened = await desk(source);
  return { ...opened, engine: () => opened.session.engine, first: await opened.total() };
}

const textOf = ({ blocks }) =>
  blocks.flatMap(({ values }) => values.map((row) => row.filter((cell) => cell !== null).join(" | ")));

describe("sites", () => {
  test("the JSON says which are open, what makes up the total, and that prices hold with that fixed", async () => {
    const json = await (await solved(SITES)).engine().json({ sensitivity: false });
    expect(json).toMatchObject({
      status: "optimal",
      objective: 560,
      choicesFixed: true,
      parts: { freight: 260, fixed: 300 },
    });
    expect(json.nodes).toMatchObject([
      { name: "Leeds", open: false, used: 0, shadowPrice: null },
      { name: "Derby", open: true, amount: 100, used: 70, oneMore: 0 },
      { name: "York", oneMore: 5, allowableIncrease: 30 },
      { name: "Bath", oneLess: -2, allowableDecrease: 30 },
    ]);
  });

  test("each decision, and each number of sites, has its worth", async () => {
    const engine = (await solved(SITES)).engine();
    expect(words((await engine.siteWorth(0)).sentence)).toBe(
      "Keeping Leeds open would cost 280.00 more. Derby would close.",
    );
    expect(words((await engine.siteWorth(1)).sentence)).toBe("Closing Derby would cost 280.00 more. Leeds would open.");
    const [one, two] = [await engine.bestWithSites(1), await engine.bestWithSites(2)];
    expect([one.total, words(one.sentence), two.total, words(two.sentence)]).toEqual([
      560,
      "Derby",
      900,
      "Leeds, Derby",
    ]);
  });

  test("totals for different deliveries are not compared", async () => {
    const engine = (
      await solved({ ...SITES, Sites: [SITES.Sites[0], ["Leeds", 50, 500], ["Derby", 50, 300]] })
    ).engine();
    const closed = await engine.siteWorth(0);
    expect([closed.total, words(closed.sentence)]).toEqual([
      undefined,
      "Closing Leeds would leave 20 more of the demand unmet.",
    ]);
  });

  test("a rule's cost is the total with it, less the total without", async () => {
    const Sites = [
      ["Site", "Capacity", "Fixed cost", "Must open"],
      ["Leeds", 100, 500, "Yes"],
      ["Derby", 100, 300, "No"],
    ];
    const { engine, first } = await solved({ ...SITES, Sites });
    const { total, sentence } = await engine().ruleCost(0);
    expect([first, total, words(sentence)]).toEqual([840, 560, "Doing without it would save 280.00."]);
  });

  test("the plan sheet lists the sites and the shipments", async () => {
    const engine = (await solved(SITES)).engine();
    expect(textOf(await engine.planSheet())).toEqual(
      expect.arrayContaining([
        "Leeds | Keep closed",
        "Derby | Keep open | 70 | 100 | 0.7 | 300",
        "Derby | York | 40 | 5 | 200",
      ]),
    );
  });
});

test("shipments and prices can be narrowed to a product", async () => {
  const engine = (await solved("company/products-in-rows.xlsx")).engine();
  const { products } = await engine.designOutline();
  const search = { text: "abbot", count: 50, product: products.indexOf("Soda") };
  const { rows } = await engine.designShipments(search);
  expect(rows.every(({ label }) => words(label).endsWith("Abbot Foods (Soda)"))).toBe(true);
  expect(rows.reduce((sum, { quantity }) => sum + quantity, 0)).toBe(57);
  expect((await engine.designPrices(search)).rows).toMatchObject([
    { amount: 57, cell: { sheet: "Demand", row: 3, column: 2 } },
  ]);
});

test("a flow gives its product, carrier and loads where the model has them", async () => {
  const flowsOf = async (name) =>
    (await (await solved(`company/${name}.xlsx`)).engine().json({ sensitivity: false })).flows;
  for (const { quantity, loads } of await flowsOf("truckloads")) expect(loads).toBe(Math.ceil(quantity / 26));
  const merlin = (await flowsOf("carriers")).filter(({ carrier }) => carrier === "Merlin Lines");
  expect(merlin.reduce((sum, { quantity }) => sum + quantity, 0)).toBeCloseTo(200);
});

test.each(["product-sizes", "emissions-cap", "lane-award"])(
  "the prices of %s hold when they are typed into their cells",
  async (name) => {
    const { engine, first, paste, total } = await solved(`company/${name}.xlsx`);
    const { inputs } = await engine().json({ sensitivity: true });
    const priced = inputs.filter(({ oneMore }) => oneMore);
    const some = priced.filter((_, at) => at % Math.ceil(priced.length / 6) === 0);
    expect(some.length).toBeGreaterThan(3);
    for (const { cell, value, oneMore, allowableIncrease } of some) {
      const step = Math.min(allowableIncrease ?? Infinity, 20);
      await paste(cell, [[value + step]]);
      expect([cell, await total()]).toEqual([cell, expect.closeTo(first + oneMore * step, 4)]);
      await paste(cell, [[value]]);
    }
  },
);

test.each([
  ["truckloads", "loads"],
  ["volume-breaks", "quantity"],
])("in %s, one more on a rate in use costs what it is paid on", async (name, paidOn) => {
  const { flows, inputs } = await (await solved(`company/${name}.xlsx`)).engine().json({ sensitivity: true });
  const paid = inputs
    .filter(({ cell, oneMore }) => cell.startsWith("Rates!C") && oneMore)
    .map(({ oneMore }) => oneMore);
  expect(paid.toSorted()).toEqual(flows.map((flow) => flow[paidOn]).toSorted());
});

test("a cure names its cell and what to type there", async () => {
  const { engine, paste, total, state } = await solved({
    ...SITES,
    Sites: [SITES.Sites[0], ["Leeds", 20, 500], ["Derby", 35, 300]],
  });
  const { status, cures } = await engine().json({ sensitivity: false });
  expect([status, cures[0]]).toMatchObject(["shortage", { cell: "Sites!B2", value: 35, shortfall: 0 }]);
  await paste(cures[0].cell, [[cures[0].value]]);
  await total();
  expect(state().result.status).toBe("optimal");
});

describe("a model on its own", () => {
  const services = { report() {}, run: (_, work) => Promise.resolve(finish(work)) };
  const request = (model, rest = {}) => ({
    reading: { ok: true, kind: "design", model, findings: [], summary: say`A design` },
    options: {},
    wording: {},
    ...rest,
  });
  const stores = Array.from({ length: 14 }, (_, at) => demand(`Store ${at}`, 11 + ((at * 7) % 23)));
  const plants = Array.from({ length: 4 }, (_, at) => supply(`Plant ${at}`, 95, site(90 + 10 * at)));
  const lanes = plants.flatMap((plant, row) =>
    stores.map((store, column) => [plant.name, store.name, 1 + ((row * 5 + column * 3) % 7), { fixedCharge: 40 }]),
  );
  const model = design({ places: [...plants, ...stores], lanes });

  test("each plan found on the way can be kept, and is then called what it is", async () => {
    const snapshots = [];
    const best = await designEngine.solve(request(model), {
      ...services,
      report: ({ snapshot }) => snapshots.push(structuredClone(snapshot)),
    });
    const [early] = snapshots;
    const kept = (await designEngine.solve(request(model, { resume: early }), services)).view();
    expect(kept).toMatchObject({ status: "approximate", objective: early.cost });
    expect(kept.bound ?? -Infinity).toBeLessThanOrEqual(best.view().objective);
    expect(words(kept.verdict.text)).not.toMatch(/none is better|no plan costs less/);
  });

  test("the sensitivity sheet says what each site is worth", async () => {
    const small = design({
      places: [supply("Leeds", 99, site(50)), supply("Derby", 99, site(20)), demand("York", 10)],
      lanes: [
        ["Leeds", "York", 1],
        ["Derby", "York", 2],
      ],
    });
    const rows = textOf(finish((await designEngine.solve(request(small), services)).sensitivitySheet()));
    expect(rows).toEqual(
      expect.arrayContaining([
        "Keeping Leeds open would cost 20.00 more. Derby would close. | 60 | 20",
        "Leeds, Derby | 80 | 40 | 2",
      ]),
    );
  });

  test("one that is too large is refused at once, with the limit", async () => {
    const products = Array.from({ length: 6000 }, (_, at) => `SKU ${at}`);
    await expect(designEngine.solve(request({ ...model, products }), services)).rejects.toThrow(
      /336,000 shipments to decide.*up to 150,000/,
    );
  });
});
