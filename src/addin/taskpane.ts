/** The add-in's entry point: waits for Excel, then shows the pane or says why it cannot. */
import { supports } from "../hosts/excel/batch";
import { ExcelWorkbook, REQUIRED_EXCEL_API } from "../hosts/excel/excel-workbook";
import { mountPane } from "../taskpane/mount";
import { loadLanguage } from "../text/language";
import type { HostReport } from "../workbook/host-check";
import type { Task } from "../workbook/task";
import { startWorker } from "../workflow/engine/worker-link";
import { displayLanguage, numberLocale } from "./office-locale";
import { officeTheme } from "./office-theme";

/** Puts one of the page's elements in place of the start-up notice. */
function show(id: "pane" | "no-office-js" | "outside-excel" | "old-excel"): HTMLElement {
  const element = document.getElementById(id) as HTMLElement;
  document.getElementById("starting")?.remove();
  element.hidden = false;
  return element;
}

async function checkHost(task: Task): Promise<HostReport> {
  const { checkExcel } = await import(/* webpackChunkName: "self-check" */ "./self-check/check-excel");
  return checkExcel(startWorker, task);
}

async function start(): Promise<void> {
  if (typeof Office === "undefined") return void show("no-office-js");
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) return void show("outside-excel");
  if (!supports(REQUIRED_EXCEL_API)) return void show("old-excel");
  const [locale, { language }] = await Promise.all([numberLocale(), loadLanguage(displayLanguage())]);
  // Dialogs and menus are drawn outside the pane's element, and take their language from the page.
  if (language) document.documentElement.lang = language;
  const workbook = new ExcelWorkbook(async () => (await import("./settings-in-file")).settingsInFile());
  mountPane(show("pane"), { workbook, theme: officeTheme(), language: displayLanguage(), locale, checkHost });
}

// check-browser.js has removed the start-up notice if this browser is too old.
if (document.getElementById("starting")) void start();
