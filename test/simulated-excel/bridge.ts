import type { ExcelEvent } from "./book";

/** What Excel tells an add-in as it starts. */
export interface HostSettings {
  /** The highest ExcelApi requirement set. Calls above it throw. */
  readonly excelApi: string;
  readonly displayLanguage: string;
  /** The language of the user's data, which numbers follow. */
  readonly contentLanguage: string;
  /** Without one, `Office.context.officeTheme` is undefined. */
  readonly theme?: "light" | "dark";
  /** Whether the page is also the runtime of the worksheet functions, as from Excel 2021. */
  readonly customFunctions?: boolean;
}

/** A status other than 0 is a failure of the channel itself. */
export interface Reply {
  readonly status: number;
  readonly body?: string;
}

export interface BridgedWindow {
  /** Set by whoever installs the bridge. A request is a batch as JSON, or `file` for the workbook's bytes. */
  sendToExcel(request: string): Promise<Reply>;
  /** Set by the bridge. */
  raiseExcelEvent(event: ExcelEvent): void;
}

/**
 * Poses as Excel for Windows, which office.js reaches through `window.external`. It must run before office.js loads.
 * It is sent to the browser as text, so it may use nothing from outside itself.
 */
export function installBridge(settings: HostSettings): void {
  const EXECUTE_BATCH = 93;
  const [OPEN_FILE, READ_SLICE, CLOSE_FILE] = [77, 80, 81];
  const BATCH_MESSAGE = 33;
  const SHARED_RUNTIME = 2;
  const NOT_SUPPORTED = 5001;
  type Callback = (...values: unknown[]) => void;

  const page = window as unknown as BridgedWindow;
  const handlers = new Map<number, Callback>();
  const comArray = (...items: unknown[]): object => ({ toArray: () => items, dimensions: () => 1 });
  const [background, foreground] = settings.theme === "dark" ? [0x262626, 0xffffff] : [0xffffff, 0x262626];
  const facts = {
    AppType: 1,
    SolutionRef: "simulated",
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    AppUILocale: settings.displayLanguage,
    AppDataLocale: settings.contentLanguage,
    DocUrl: "Book1.xlsx",
    AppCapabilities: 0,
    ActivationMode: 1,
    ControlIntegrationLevel: 0,
    HostFullVersion: "16.0.18000.20000",
    OfficeThemeInfo:
      settings.theme && JSON.stringify({ bodyBackgroundColor: background, bodyForegroundColor: foreground }),
    SupportedMatrix: JSON.stringify({
      excelapi: settings.excelApi,
      settings: "1.1",
      ...(settings.customFunctions && { customfunctions: "1.4" }),
      richapiruntime: "1.2",
    }),
    Settings: { Read: () => undefined },
  };
  const context = Object.fromEntries(Object.entries(facts).map(([name, value]) => [`Get${name}`, () => value]));

  let file: number[] = [];
  const external = {
    GetHostInfo: () =>
      `Excel$Win32$16.01$${settings.displayLanguage}$$$$${settings.customFunctions ? SHARED_RUNTIME : 0}`,
    GetContext: () => context,
    RegisterEvent(id: number, _target: string, handler: Callback, done: Callback): void {
      handlers.set(id, handler);
      done(comArray(0));
    },
    UnregisterEvent(id: number, _target: string, done: Callback): void {
      handlers.delete(id);
      done(comArray(0));
    },
    Execute(id: number, parameters: never[], done: Callback): void {
      if (id === OPEN_FILE) {
        return void page.sendToExcel("file").then(({ status, body = "[]" }) => {
          file = JSON.parse(body);
          done(status === 0 ? comArray(0, 1, file.length) : comArray(status));
        });
      }
      if (id === READ_SLICE) {
        const [, offset, size]: number[] = parameters;
        const slice = file.slice(offset, offset + size);
        return done(comArray(0, comArray(...slice), slice.length));
      }
      if (id === CLOSE_FILE) return done(comArray(0));
      if (id !== EXECUTE_BATCH) return done(comArray(NOT_SUPPORTED));
      const [, , , headers, batch]: string[] = parameters[0];
      const group = headers.indexOf("UndoGroup");
      void page
        .sendToExcel(group < 0 ? batch : `{"UndoGroup":"${headers[group + 1]}",${batch.slice(1)}`)
        .then(({ status, body }) => done(status === 0 ? comArray(0, [200, [], body]) : comArray(status)));
    },
  };
  Object.defineProperty(window, "external", { configurable: true, writable: true, value: external });

  page.raiseExcelEvent = ({ category, type, target, details }) => {
    const message = comArray(category, type, target, JSON.stringify(details), "", false);
    handlers.get(BATCH_MESSAGE)?.(BATCH_MESSAGE, comArray(message));
  };
}
