import type { Workbook } from "./workbook";

/** A workbook that answers some calls in its own way, and passes the rest on. */
export function overlay(workbook: Workbook, own: Partial<Workbook>): Workbook {
  return new Proxy(workbook, {
    get(target, name: keyof Workbook): unknown {
      const member: unknown = Reflect.get(own, name) ?? Reflect.get(target, name);
      return typeof member === "function" ? member.bind(target) : member;
    },
  });
}
