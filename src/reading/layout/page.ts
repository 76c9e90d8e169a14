export type { SheetTables as Page } from "../tables/table";
