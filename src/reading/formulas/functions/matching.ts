/** Finding values in a range, through an index that is built once for each range. */
import { remembering } from "../../remember";
import type { Matrix } from "../matrix";
import { numberInText, tidy, type Value } from "../value";

export type Key = number | string | boolean | null;

export interface Index {
  /** Ascending. */
  readonly positions: ReadonlyMap<Key, readonly number[]>;
  /** The positions of values that are not known before solving, which might match anything. */
  readonly unsure: readonly number[];
}

export const isUnsure = ({ varies, trouble }: Value): boolean => (trouble ? trouble.reason !== "error" : varies);

/** To a lookup "12" and 12 differ. To a criterion, which is `loose`, they do not. */
export function keyOf(content: Key, loose: boolean): Key {
  if (typeof content === "number") return tidy(content);
  return typeof content === "string" ? ((loose ? numberInText(content) : undefined) ?? content.toLowerCase()) : content;
}

const indexes = [remembering<Matrix, Index>(), remembering<Matrix, Index>()];

export function indexOf(matrix: Matrix, loose: boolean): Index {
  return indexes[Number(loose)](matrix, () => {
    const positions = new Map<Key, number[]>();
    const unsure: number[] = [];
    matrix.values.forEach((value, position) => {
      if (isUnsure(value)) unsure.push(position);
      else if (!value.trouble) {
        const key = keyOf(value.content as Key, loose);
        if (!positions.get(key)?.push(position)) positions.set(key, [position]);
      }
    });
    return { positions, unsure };
  });
}

export const hasWildcards = (key: Key): key is string => typeof key === "string" && /[*?~]/.test(key);

/** `*` is any run of characters and `?` any one, unless `~` stands before them. Only the last `*` is ever tried again. */
export function fitsPattern(text: string, pattern: string): boolean {
  const marks = pattern.match(/~[*?~]|./gs) ?? [];
  let [mark, star, resume] = [0, -1, 0];
  for (let at = 0; at < text.length;) {
    if (marks[mark] === "*") [star, resume] = [mark++, at];
    else if (marks[mark] === "?" || marks.at(mark)?.at(-1) === text[at]) [mark, at] = [mark + 1, at + 1];
    else if (star >= 0) [mark, at] = [star + 1, ++resume];
    else return false;
  }
  return marks.slice(mark).every((rest) => rest === "*");
}
