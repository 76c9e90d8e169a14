import { expose } from "comlink";
import { Engine } from "./engine";
import { fromPiece, type Piece, unpack } from "./parcel";
import { transferUserErrors } from "./user-error-transfer";

const REPORT_EVERY_MS = 80;
let lastReport = 0;

const engine = new Engine((progress) => {
  if (!progress.snapshot && performance.now() - lastReport < REPORT_EVERY_MS) return;
  lastReport = performance.now();
  postMessage({ progress });
});
const pieces: (readonly unknown[])[] = [];

const desk = {
  takePiece(piece: Piece): void {
    pieces.push(fromPiece(piece));
  },
  call(method: string, values: unknown[]): unknown {
    return engine.call(method, unpack(values, pieces));
  },
};

/** What the pane may ask of the worker. */
export type Desk = typeof desk;

transferUserErrors();
expose(desk);
