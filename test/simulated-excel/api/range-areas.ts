import { Collection } from "./collection";
import type { Range } from "./range";

export class RangeAreas {
  constructor(private readonly ranges: Range[]) {}

  get AreaCount(): number {
    return this.ranges.length;
  }
  get Areas(): Ranges {
    return new Ranges(this.ranges);
  }
}

class Ranges extends Collection<Range> {
  constructor(private readonly ranges: Range[]) {
    super();
  }

  items(): Range[] {
    return this.ranges;
  }

  protected matches(): boolean {
    return false;
  }
}
