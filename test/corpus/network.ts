/** Small seeded networks, each with some of the things that a company's data holds. Plain numbers, with no layout. */
import type { Random } from "../support/networks";

export const FLOW_FEATURES = ["depots", "orderLines", "codes", "status", "fuel", "locked", "distanceLimit"] as const;
export const DESIGN_FEATURES = [
  "products",
  "productColumns",
  "productSizes",
  "productRates",
  "fixedCosts",
  "mustOpen",
  "siteCount",
  "siteSizes",
  "singleSource",
  "trucks",
  "laneCharges",
  "minimumCharges",
  "smallestShipments",
  "bands",
  "losses",
  "carriers",
  "emissions",
] as const;
export type Feature = (typeof FLOW_FEATURES)[number] | (typeof DESIGN_FEATURES)[number];

export interface Site {
  name: string;
  /** By product, at a plant whose supply names products. */
  stock?: number[];
  /** For all products together, in pallets. */
  sizes: { capacity: number; fixedCost?: number }[];
  mustOpen?: boolean;
}

export interface Lane {
  from: string;
  to: string;
  /** For each pallet, or with `truck` for each truck. */
  rate: number;
  km: number;
  product?: number;
  carrier?: number;
  closed?: boolean;
  fuel?: number;
  locked?: number;
  truck?: number;
  charge?: number;
  minimumCharge?: number;
  smallest?: number;
  band?: { from: number; rate: number };
  loss?: number;
  emissions?: number;
}

export interface Network {
  has: (feature: Feature) => boolean;
  /** Cases of each product on a pallet. There is always at least one product. */
  packing: number[];
  plants: Site[];
  depots: Site[];
  customers: { name: string; demand: number[]; singleSource?: boolean }[];
  lanes: Lane[];
  carriers: { least: number; mostShare: number }[];
  mostSites?: number;
  mostKm?: number;
  emissionsCap?: number;
}

export const sum = (numbers: number[]) => numbers.reduce((total, number) => total + number, 0);

const PLANTS = ["Arles", "Brno", "Cork"];
const DEPOTS = ["Delft", "Essen", "Faro"];
const CUSTOMERS = ["Gent", "Hamar", "Imola", "Jena", "Kiel"];

export function networkWith(features: readonly Feature[], random: Random): Network {
  const has = (feature: Feature) => features.includes(feature);
  const only = <T>(feature: Feature, value: T) => (has(feature) ? value : undefined);
  const int = random.whole;
  const byProduct = features.some((feature) => feature.startsWith("product"));
  const packing = has("productSizes") ? [2, 4, 5] : byProduct ? [1, 1, 1] : [1];
  const customers = CUSTOMERS.map((name, index) => ({
    name,
    demand: packing.map((cases) => cases * int(20, 60)),
    singleSource: only("singleSource", index !== 1),
  }));
  const wanted = packing.map((_, product) => sum(customers.map(({ demand }) => demand[product])));
  const pallets = sum(wanted.map((cases, product) => cases / packing[product]));

  const choosing = (["fixedCosts", "mustOpen", "siteCount", "siteSizes"] as const).some(has);
  const site = (name: string, index: number): Site => {
    const capacity = Math.round((pallets * (choosing ? int(60, 75) : int(42, 55))) / 100);
    const sizes = [{ capacity, fixedCost: choosing ? 100 * int(4, 14) : undefined }];
    if (has("siteSizes")) sizes.push({ capacity: Math.round(capacity / 2), fixedCost: 10 * int(20, 35) });
    return { name, sizes, mustOpen: only("mustOpen", index === 2) };
  };
  const throughDepots = has("depots") || (byProduct && choosing);
  const plants = PLANTS.map((name, index): Site => {
    if (byProduct) return { name, stock: wanted.map((cases) => Math.round((cases * int(42, 60)) / 100)), sizes: [] };
    return throughDepots ? { name, sizes: [{ capacity: Math.round(pallets * 0.45) }] } : site(name, index);
  });

  const pairs = (from: string[], to: string[]) => from.flatMap((one) => to.map((other) => [one, other]));
  const routes = throughDepots ? [...pairs(PLANTS, DEPOTS), ...pairs(DEPOTS, CUSTOMERS)] : pairs(PLANTS, CUSTOMERS);
  const keys = has("productRates")
    ? [{ product: 0 }, { product: 1 }, { product: 2 }]
    : has("carriers")
      ? [{ carrier: 0 }, { carrier: 1 }]
      : [{}];
  const lanes = routes.flatMap(([from, to], index) =>
    keys.map((key): Lane => {
      const rate = int(500, 3000) / 100;
      return {
        from,
        to,
        ...key,
        rate: has("trucks") ? Math.round(24 * rate) : rate,
        km: index % 7 === 3 ? int(610, 900) : int(80, 590),
        closed: only("status", index % 4 === 1),
        fuel: only("fuel", int(5, 20) / 100),
        locked: only("locked", index % 6 === 0 ? int(5, 15) : undefined),
        truck: only("trucks", 24),
        charge: only("laneCharges", 10 * int(10, 40)),
        minimumCharge: only("minimumCharges", 10 * int(40, 80)),
        smallest: only("smallestShipments", int(15, 20)),
        band: only("bands", { from: 40, rate: Math.round(rate * 80) / 100 }),
        loss: only("losses", int(1, 6) / 100),
        emissions: only("emissions", Math.round(350 - 10 * rate) / 10),
      };
    }),
  );
  return {
    has,
    packing,
    plants,
    depots: throughDepots ? DEPOTS.map(site) : [],
    customers,
    lanes,
    carriers: has("carriers") ? [0.3, 0.1].map((part) => ({ least: Math.round(part * pallets), mostShare: 0.55 })) : [],
    mostSites: only("siteCount", 2),
    mostKm: only("distanceLimit", 600),
    emissionsCap: only("emissions", Math.round(pallets * (throughDepots ? 38 : 19))),
  };
}
