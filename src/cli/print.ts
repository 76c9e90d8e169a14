/** Standard output, where a result that does not arrive whole is an error. */
import { fstatSync, writeFileSync } from "node:fs";
import { say } from "../text/message";
import { UserError } from "../text/user-error";

const STANDARD_OUTPUT = 1;

export async function print(text: string): Promise<void> {
  try {
    // Node's stream writes to a file once, and takes no notice if only a part of the text fits.
    if (fstatSync(STANDARD_OUTPUT).isFile()) writeFileSync(STANDARD_OUTPUT, text);
    else
      await new Promise((resolve, reject) =>
        process.stdout.write(text, (error) => (error ? reject(error) : resolve(undefined))),
      );
  } catch (cause) {
    const { code = "" } = cause as NodeJS.ErrnoException;
    // A reader such as `head` may stop listening; the exit code still tells the outcome.
    if (code === "EPIPE") return;
    const explanation = ["ENOSPC", "EDQUOT", "EFBIG"].includes(code)
      ? say`The output is incomplete, because there is no room for it. Free some space and try again.`
      : say`The output is incomplete, because the system could not write it (${code}).`;
    throw new UserError(explanation, { cause });
  }
}
