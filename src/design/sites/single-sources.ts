/**
 * Makes a plan keep single sourcing. A best flow splits fewer customers than it has sites, so little has to move: each
 * goes to its main site, customers shift and swap to relieve the sites that are then overfull, and again to save money.
 */
import type { Location, LocationPlan } from "./location";
import { route, type Routing } from "./routing";

/** A customer's cheapest open sites, which are all that it is tried at. */
const MOST_OPTIONS = 8;
const MOST_ROUNDS = 60;
const SMALL = 1e-9;

interface Option {
  readonly site: number;
  /** For all the customer's demand. */
  readonly cost: number;
}

export function withSingleSources(location: Location, routing: Routing): LocationPlan | undefined {
  const assignment = new Assignment(location, routing);
  return assignment.settle() ? route(location, routing.open, { assigned: assignment.siteOf }) : undefined;
}

class Assignment {
  /** By customer; -1 for one that may be split, and keeps its shipments. */
  readonly siteOf: Int32Array;
  private readonly options: Option[][];
  private readonly members: Set<number>[];
  /** By site: how far it is over its capacity, and what each unit over costs for now. */
  private readonly over: Float64Array;
  private readonly fine: Float64Array;

  constructor(
    private readonly location: Location,
    { open, sent, sitePrice }: Routing,
  ) {
    const { demand, single, capacity, lanes, feeds } = location;
    this.siteOf = new Int32Array(demand.length).fill(-1);
    this.over = capacity.map((size) => -size);
    this.members = Array.from(open, () => new Set());
    const options = Array.from(demand, (): Option[] => []);
    const largest = new Float64Array(demand.length);
    open.forEach((isOpen, site) => {
      const inbound = Math.min(...(feeds[site]?.map(({ cost }) => cost) ?? [0]));
      for (let lane = lanes.start[site]; isOpen && lane < lanes.start[site + 1]; lane++) {
        const [customer, quantity] = [lanes.customer[lane], sent.get(lane) ?? 0];
        if (!single[customer]) this.over[site] += quantity;
        else options[customer].push({ site, cost: demand[customer] * (lanes.cost[lane] + inbound) });
        if (single[customer] && quantity > largest[customer])
          [largest[customer], this.siteOf[customer]] = [quantity, site];
      }
    });
    this.options = options.map((all, customer) => {
      const priced = ({ site, cost }: Option): number =>
        site === this.siteOf[customer] ? -Infinity : cost + demand[customer] * sitePrice[site];
      return all.sort((a, b) => priced(a) - priced(b)).slice(0, MOST_OPTIONS);
    });
    this.siteOf.forEach((site, customer) => site >= 0 && this.join(customer, site));
    const spread = this.options.reduce(
      (sum, [own, next], customer) => sum + (next ? Math.abs(next.cost - own.cost) / demand[customer] : 0),
      0,
    );
    this.fine = capacity.map(() => spread / demand.length || 1);
  }

  /** Raises the fines of overfull sites until none is. False if that fails. */
  settle(): boolean {
    const { over, fine, siteOf } = this;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      for (let moved = true; moved;) {
        moved = false;
        for (let customer = 0; customer < siteOf.length; customer++)
          if (siteOf[customer] >= 0 && this.improve(customer)) moved = true;
      }
      if (over.every((excess) => excess <= SMALL)) return true;
      over.forEach((excess, site) => (fine[site] *= excess > SMALL ? 1.6 : 1));
    }
    return false;
  }

  /** Makes the first shift or swap of this customer that lowers the cost with the fines. */
  private improve(customer: number): boolean {
    const { demand } = this.location;
    const home = this.siteOf[customer];
    const now = this.costAt(customer, home);
    for (const { site, cost } of this.options[customer]) {
      if (site === home) continue;
      const fines = (amount: number): number => this.fineFor(site, amount) + this.fineFor(home, -amount);
      const least = SMALL * (1 + Math.abs(now));
      if (cost - now + fines(demand[customer]) < -least) return this.move(customer, site);
      // A swap that gains is found from the side of the customer that it helps, or of the site that is overfull.
      if (cost >= now && this.over[home] <= SMALL) continue;
      for (const other of this.members[site]) {
        const theirs = this.costAt(other, home) - this.costAt(other, site);
        if (cost - now + theirs + fines(demand[customer] - demand[other]) < -least)
          return this.move(customer, site) && this.move(other, home);
      }
    }
    return false;
  }

  private costAt(customer: number, site: number): number {
    for (const option of this.options[customer]) if (option.site === site) return option.cost;
    return Infinity;
  }

  private fineFor(site: number, added: number): number {
    return this.fine[site] * (Math.max(0, this.over[site] + added) - Math.max(0, this.over[site]));
  }

  private move(customer: number, site: number): true {
    this.members[this.siteOf[customer]].delete(customer);
    this.over[this.siteOf[customer]] -= this.location.demand[customer];
    this.join(customer, site);
    return true;
  }

  private join(customer: number, site: number): void {
    this.siteOf[customer] = site;
    this.members[site].add(customer);
    this.over[site] += this.location.demand[customer];
  }
}
