/** All that the pane can do to hand a result on. No action rejects; a failure appears in the state. */
import type { MapData } from "../../handover/map-data";
import type { Explanation } from "../../reporting/handover/report";
import { comparisonChapter } from "../../reporting/what-if/comparison-chapter";
import { say } from "../../text/message";
import { UserError } from "../../text/user-error";
import { createWording } from "../../text/wording";
import type { RemoteEngine } from "../engine/engine-link";
import type { Session } from "../session/session";
import { sheetsRead, shownResult } from "../session/state";
import { insertSheet } from "../writing/insert-sheet";
import { corner } from "../writing/own-sheets";
import { splitSheet } from "../writing/sheet-parts";
import { type Paper, PAPERS, Papers } from "./papers";

export class HandingOn {
  constructor(private readonly session: Session) {}

  /** Of the plan on show, and with a scenario open, of its base. */
  async maps(): Promise<{ readonly shown: MapData; readonly base?: MapData }> {
    const { store, baseEngine } = this.session.services;
    const { scenario, result } = store.get();
    const hasBase = scenario && result && (await baseEngine().handoverOutline()).isNetwork;
    return {
      shown: await this.papers(this.session.engine).map(),
      base: hasBase ? await baseEngine().planMap() : undefined,
    };
  }

  writeSheet(paper: Paper): Promise<boolean> {
    const { runner, watcher, writer, workbook, store } = this.session.services;
    return runner.run(say`Writing the results…`, async (activity) => {
      const parts = splitSheet(await this.currentPapers().sheet(paper));
      const sheet = await watcher.whileWriting(() =>
        writer.writeSheet(paper, PAPERS[paper], parts, activity, store.get().solvedFrom),
      );
      await workbook.select(corner(sheet));
    });
  }

  /** `save` is given the file's text. */
  makeCsv(save: (text: string) => void): Promise<boolean> {
    return this.session.services.runner.run(say`Making the file…`, async () => save(await this.currentPapers().csv()));
  }

  makeReport(explanations: readonly Explanation[], save: (text: string) => void): Promise<boolean> {
    const { runner, store, wording } = this.session.services;
    return runner.run(say`Making the file…`, async () => {
      const { whatIf } = store.get();
      const run =
        whatIf?.scenarios.flatMap(({ name, rows, result }) =>
          result ? [{ name, changes: rows.map(({ description }) => description), result }] : [],
        ) ?? [];
      const scenarios =
        whatIf?.base && run.length > 0
          ? comparisonChapter({ direction: whatIf.direction, base: whatIf.base, scenarios: run })
          : undefined;
      save(
        await this.currentPapers().report({
          language: wording.language ?? "en",
          from: sheetsRead(store.get()),
          scenarios,
          explanations,
        }),
      );
    });
  }

  /** Adds the looked-up positions to the workbook, where a rate for each mile or km can use them. */
  keepPositions(data: MapData): Promise<boolean> {
    const { runner, workbook } = this.session.services;
    return runner.run(say`Writing the results…`, async () => {
      const { positionsSheet } = await import(/* webpackChunkName: "map" */ "./cities");
      await workbook.select(corner(await insertSheet(workbook, "Positions", positionsSheet(data))));
    });
  }

  /** Nothing is handed on from a plan that no longer matches the workbook. */
  private currentPapers(): Papers {
    const { store, baseEngine } = this.session.services;
    if (store.get().outOfDate)
      throw new UserError(say`The inputs have changed since this plan was made. Solve again first.`);
    return this.papers(baseEngine());
  }

  private papers(engine: RemoteEngine): Papers {
    const { workbook, store, wording } = this.session.services;
    const result = shownResult(store.get());
    if (!result) throw new UserError(say`There is no plan of shipments to hand on.`);
    return new Papers(
      workbook,
      engine,
      result,
      createWording({ ...wording, currency: result.currency, counts: result.counts }),
    );
  }
}
