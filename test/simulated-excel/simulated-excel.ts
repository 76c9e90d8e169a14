import { formatRange, parseRange } from "../../src/workbook/address";
import type { CellValue } from "../../src/workbook/cell";
import { Workbook } from "./api/workbook";
import { mapCells, WHOLE_SHEET } from "./areas";
import { Book, EventType } from "./book";
import type { HostSettings, Reply } from "./bridge";
import type { Cell } from "./cell";
import { FUNCTION_SERVICE, FunctionCalls } from "./function-calls";
import { Session } from "./protocol";
import type { Format, Sheet } from "./sheet";

/** office.js greets Excel as it starts, and reports its own usage to it. */
const OWN_BUSINESS = /"Microsoft\.(?:InternalService\.AddinInternalService|Telemetry\.TelemetryService)"/;
const NO_FILE = 5001;
const REQUEST_TOO_LARGE = 5103;
const RESPONSE_TOO_LARGE = 5104;

export const DEFAULT_HOST: HostSettings = { excelApi: "1.7", displayLanguage: "en-GB", contentLanguage: "en-GB" };

/**
 * An Excel for Microsoft's office.js to talk to, which a test seeds, uses as a person would, and inspects.
 * It starts with one empty sheet, Sheet1. Addresses are in A1 notation, on the active sheet unless they name another.
 */
export class SimulatedExcel {
  readonly book = new Book();
  /** What the add-in asked for that the simulator does not imitate. Any entry fails the test. */
  readonly faults: string[] = [];
  /** The size in bytes of each `context.sync()` so far. */
  readonly syncs: { readonly request: number; readonly response: number }[] = [];
  /** While true, a cell is being edited and every call fails. */
  editing = false;
  /** The limit of Excel on the web, each way. */
  maxPayloadBytes = 5_000_000;
  /** Requests larger than this fail with no reason given, as large writes can on the web. */
  unreliableAboveBytes = Infinity;
  /** Awaited before each sync is answered: a test can hold Excel up, or change the workbook at that moment. */
  beforeSync?: (request: string) => void | Promise<void>;
  /** Calls the worksheet functions of a pane that was opened with `customFunctions`. */
  functions = new FunctionCalls(this.book);
  private session = this.newSession();
  private failing = { from: 0, to: 0, code: "" };

  constructor() {
    this.book.addSheet("Sheet1");
  }

  // Seeding. A sheet that an address names is added if it is missing.

  /** Stores cells exactly as given, from the address's top left, and raises no event. */
  setCells(address: string, rows: readonly (readonly Cell[])[]): void {
    const { sheet, area } = this.ensure(address);
    rows.forEach((cells, down) =>
      cells.forEach((cell, across) => sheet.put(area.row + down, area.column + across, cell)),
    );
  }

  /** Fills a range with values that are worked out at each read and never stored, so it can be huge. */
  generate(address: string, valueAt: (down: number, across: number) => CellValue): void {
    const { sheet, area } = this.ensure(address);
    sheet.generated.push({ area, valueAt });
  }

  setNumberFormat(address: string, numberFormat: string): void {
    const { sheet, area } = this.ensure(address);
    sheet.formats.push({ area, format: { numberFormat } });
  }

  /** `formula` is like `=Plan!$B$2:$E$4` or `=2`. */
  defineName(
    name: string,
    formula: string,
    { sheet, hidden = false }: { sheet?: string; hidden?: boolean } = {},
  ): void {
    const scope = sheet === undefined ? undefined : this.sheet(sheet);
    this.book.names.push({ id: this.book.newId(), name, scope, target: this.book.targetOf(formula), visible: !hidden });
  }

  addTable(name: string, address: string, { hasHeaderRow = true, hasTotalRow = false } = {}): void {
    this.book.tables.push({ id: this.book.newId(), name, place: this.ensure(address), hasHeaderRow, hasTotalRow });
  }

  // What a person does.

  /** Selects one area or several, and activates their sheet. */
  select(...addresses: string[]): void {
    this.book.selection = addresses.map((address) => this.book.place(address));
  }

  /** Changes one cell and raises the events of an edit. */
  edit(address: string, cell: Cell): void {
    const place = this.book.place(address);
    this.setCells(address, [[cell]]);
    this.book.edited(place);
    this.recalculate(place.sheet.name);
  }

  /** Raises only the event of a recalculation, as F9 does, or a drop-down edit on the web. */
  recalculate(sheet: string): void {
    this.book.raise(EventType.calculated, this.sheet(sheet));
  }

  /** `rows` is like `Plan!3:4`. */
  insertRows(rows: string): void {
    const { sheet, area } = this.book.place(rows);
    this.book.shiftRows(sheet, { at: area.row, count: area.rows });
  }

  deleteRows(rows: string): void {
    const { sheet, area } = this.book.place(rows);
    this.book.shiftRows(sheet, { at: area.row, count: -area.rows });
  }

  filterOutRows(rows: string): void {
    const { sheet, area } = this.book.place(rows);
    for (let down = 0; down < area.rows; down++) sheet.filteredRows.add(area.row + down);
  }

  /** Puts the sheet's own filter on a range, with its headings. */
  addFilter(address: string): void {
    const { sheet, area } = this.book.place(address);
    sheet.filter = area;
  }

  hideRows(rows: string): void {
    const { sheet, area } = this.book.place(rows);
    for (let down = 0; down < area.rows; down++) sheet.hiddenRows.add(area.row + down);
  }

  hideColumns(columns: string): void {
    const { sheet, area } = this.book.place(columns);
    for (let across = 0; across < area.columns; across++) sheet.hiddenColumns.add(area.column + across);
  }

  merge(address: string): void {
    const { sheet, area } = this.book.place(address);
    sheet.merged.push(area);
  }

  strikeThrough(address: string): void {
    const { sheet, area } = this.book.place(address);
    sheet.formats.push({ area, format: { strikethrough: true } });
  }

  addChart(sheet: string, name = "Chart 1"): void {
    this.sheet(sheet).charts.push({ id: this.book.newId(), name, type: "ColumnClustered", series: [] });
  }

  addSheet(name: string): void {
    this.book.addSheet(name);
  }

  renameSheet(name: string, newName: string): void {
    this.sheet(name).name = newName;
  }

  deleteSheet(name: string): void {
    this.book.deleteSheet(this.sheet(name));
  }

  // Inspecting.

  /** Its `protected` and `visibility` can be set, and its `charts` read. */
  sheet(name: string): Sheet {
    return this.book.sheet(name);
  }

  get sheetNames(): string[] {
    return this.book.sheets.map(({ name }) => name);
  }

  get selection(): string {
    return this.book.selection.map(({ sheet, area }) => formatRange({ ...area, sheet: sheet.name })).join(",");
  }

  /** Each defined name's formula. */
  get names(): Record<string, string> {
    return Object.fromEntries(this.book.names.map((name) => [name.name, this.book.formulaOf(name)]));
  }

  values(address: string): CellValue[][] {
    const { sheet, area } = this.book.place(address);
    return mapCells(area, (row, column) => sheet.value(row, column));
  }

  value(address: string): CellValue {
    return this.values(address)[0][0];
  }

  /** From A1 to the sheet's last value. */
  sheetValues(name: string): CellValue[][] {
    const sheet = this.sheet(name);
    const used = sheet.usedWithin(WHOLE_SHEET);
    if (!used) return [];
    const area = { row: 0, column: 0, rows: used.row + used.rows, columns: used.column + used.columns };
    return mapCells(area, (row, column) => sheet.value(row, column));
  }

  format(address: string): Format {
    const { sheet, area } = this.book.place(address);
    return sheet.formatsWithin(area)(area.row, area.column);
  }

  // The channel to office.js.

  /** Fails the nth sync from now, where 1 is the next, and `times - 1` more after it. None of their actions is run. */
  failSync(nth: number, { code = "GeneralException", times = 1 } = {}): void {
    const from = this.syncs.length + nth - 1;
    this.failing = { from, to: from + times, code };
  }

  /** How many ranges office.js has kept and not released. */
  get heldReferences(): number {
    return this.session.references.size;
  }

  /** Forgets what belongs to one opening of the pane. The workbook stays. */
  closePane(): void {
    this.book.subscriptions.clear();
    this.functions = new FunctionCalls(this.book);
    this.session = this.newSession();
  }

  /** How many times the user would have to choose Undo to take back the add-in's changes, from ExcelApi 1.20. */
  get undoSteps(): number {
    return this.session.undoSteps;
  }

  async answer(request: string): Promise<Reply> {
    if (request === "file")
      return this.book.file ? { status: 0, body: JSON.stringify([...this.book.file]) } : { status: NO_FILE };
    // These are none of the add-in's syncs, and are never refused.
    if (OWN_BUSINESS.test(request)) return { status: 0, body: JSON.stringify({ Results: [] }) };
    await this.beforeSync?.(request);
    const requestBytes = Buffer.byteLength(request);
    const accepted = requestBytes <= this.maxPayloadBytes;
    const body = accepted ? JSON.stringify(this.respond(request, requestBytes)) : "";
    const responseBytes = Buffer.byteLength(body);
    this.syncs.push({ request: requestBytes, response: responseBytes });
    if (!accepted) return { status: REQUEST_TOO_LARGE };
    return responseBytes > this.maxPayloadBytes ? { status: RESPONSE_TOO_LARGE } : { status: 0, body };
  }

  private respond(request: string, bytes: number): object {
    const refusal = (Code: string): object => ({ Error: { Code, Message: `Simulated ${Code}.` } });
    if (this.editing) return refusal("InvalidOperationInCellEditMode");
    if (this.syncs.length >= this.failing.from && this.syncs.length < this.failing.to)
      return refusal(this.failing.code);
    if (bytes > this.unreliableAboveBytes) return refusal("GeneralException");
    return this.session.run(JSON.parse(request));
  }

  private newSession(): Session {
    return new Session(new Workbook(this.book), { [FUNCTION_SERVICE]: this.functions.service }, (fault) =>
      this.faults.push(fault),
    );
  }

  private ensure(address: string): ReturnType<Book["place"]> {
    const sheet = parseRange(address)?.sheet;
    if (sheet !== undefined && !this.book.findSheet(sheet)) this.book.addSheet(sheet);
    return this.book.place(address);
  }
}
