import { say, series, type Message } from "../text/message";
import { UserError } from "../text/user-error";
import type { Finding } from "../workbook/finding";

export interface Choice {
  readonly description: Message;
  /** What to add to the command to make this choice. */
  readonly flags: string;
}

/** Input refused for several reasons at once, or until the user chooses between readings. */
export class Refusal extends UserError {
  constructor(
    readonly reasons: readonly Message[],
    readonly choices: readonly Choice[] = [],
  ) {
    super(say`${series(reasons, "sentences")}`);
  }

  static of(findings: readonly Finding[]): Refusal {
    const errors = findings.filter(({ severity }) => severity === "error");
    const questions = new Map(
      errors.flatMap(({ question }) => (question ? [[question.key, question.options] as const] : [])),
    );
    const choices = [...questions].flatMap(([key, options]) =>
      ("template" in options ? [{ label: options, value: "NUMBER" }] : options).map(({ label, value }) => ({
        description: label,
        flags: `--answer ${forShell(`${key}=${value}`)}`,
      })),
    );
    return new Refusal(
      errors.map(({ message }) => message),
      choices,
    );
  }
}

/** Double quotes mean the same to every shell, except that Unix shells expand what follows a ! or $ inside them. */
export function forShell(text: string): string {
  if (process.platform === "win32") return `"${text.replaceAll('"', '""')}"`;
  return `'${text.replace(/^'([^']+)'!/, "$1!").replaceAll("'", "'\\''")}'`;
}
