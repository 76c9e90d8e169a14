/** Cuts a formula into its words and signs. */
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const PLAIN_SHEET = String.raw`[\p{L}\p{N}_.]+`;
const SHEET = String.raw`(?:'(?:[^']|'')+'|(?:\[[^\[\]]+\])?(?:(?!${CELL}:)${PLAIN_SHEET}:)?${PLAIN_SHEET})!`;
const AREA = String.raw`(?:${CELL}(?::${CELL})?|\$?[A-Z]{1,3}:\$?[A-Z]{1,3}|\$?\d+:\$?\d+)(?![\p{L}\p{N}_.(\[!])`;
const WORD = String.raw`[\p{L}_\\][\p{L}\p{N}_.?]*`;

/** The first that fits is taken. */
const TOKENS = {
  error: String.raw`(?:${SHEET})?#(?:N/A|[A-Z/0]+[!?])(?:${AREA})?`,
  range: `(?:${SHEET})?${AREA}`,
  text: `"(?:[^"]|"")*"`,
  number: String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:E[-+]?\d+)?(?!\p{L})`,
  call: String.raw`${WORD}\(`,
  qualified: `${SHEET}${WORD}`,
  column: String.raw`(?:${WORD})?\[(?:[^\[\]]|\[[^\[\]]*\])*\]`,
  name: WORD,
  symbol: String.raw`<[>=]|>=|[-+*/^&=<>%(),;:@#\{\}]`,
};
type TokenType = keyof typeof TOKENS;
const TOKEN_TYPES = Object.keys(TOKENS) as TokenType[];
const TOKEN = new RegExp(String.raw`\s*(?:${TOKEN_TYPES.map((type) => `(${TOKENS[type]})`).join("|")})`, "iuy");

export interface Token {
  readonly type: TokenType;
  readonly text: string;
  readonly end: number;
}

/** Nothing if some of it is not known. */
export function tokensOf(source: string): Token[] | undefined {
  const tokens: Token[] = [];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < source.length;) {
    const match = TOKEN.exec(source);
    if (!match) return undefined;
    let group = 1;
    while (!match[group]) group++;
    tokens.push({ type: TOKEN_TYPES[group - 1], text: match[group], end: TOKEN.lastIndex });
  }
  return tokens;
}
