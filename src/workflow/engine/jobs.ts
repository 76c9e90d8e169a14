import type { Job } from "../../analysis/analysis";

/** How long a job runs before it looks for a request to stop. */
const SLICE_MS = 40;

/** Long work in the engine, done in slices so that the pane can stop it by its number. */
export class Jobs {
  private readonly running = new Set<number>();

  /** Resolves to `null` once stopped. */
  async run<Result>(job: number, work: Job<Result>, onProgress?: (done: number) => void): Promise<Result | null> {
    this.running.add(job);
    try {
      for (let sliceEnd = performance.now() + SLICE_MS; this.running.has(job);) {
        const step = work.next();
        if (step.done) return step.value;
        if (performance.now() < sliceEnd) continue;
        onProgress?.(step.value);
        await new Promise((resume) => setTimeout(resume));
        sliceEnd = performance.now() + SLICE_MS;
      }
      return null;
    } finally {
      this.running.delete(job);
    }
  }

  stop(job: number): void {
    this.running.delete(job);
  }

  stopAll(): void {
    this.running.clear();
  }
}
