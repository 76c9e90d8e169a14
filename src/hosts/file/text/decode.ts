import { analyse } from "chardet";

export interface DecodedText {
  readonly text: string;
  /** The encoding's name, when the file does not mark it and it had to be inferred. */
  readonly guessed?: string;
}

/** The code pages that chardet is asked to tell apart, each with its usual name. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  Shift_JIS: "Shift-JIS",
  GB18030: "GBK",
  Big5: "Big5",
  "EUC-KR": "EUC-KR",
  "windows-1251": "Windows-1251",
};
/** chardet gives this much to any code page in which the bytes are merely valid. */
const NO_EVIDENCE = 10;
const SAMPLE_BYTES = 8192;

/** Decodes Unicode, Windows-1252 or one of `CODE_PAGES`. `undefined` if the bytes are not text at all. */
export function decodeText(bytes: Uint8Array): DecodedText | undefined {
  const decoded = decode(bytes);
  // Old programs end a file with Ctrl-Z, or pad it with zeros.
  let end = decoded.text.length;
  while (end > 0 && "\0\x1a".includes(decoded.text[end - 1])) end--;
  const text = decoded.text.slice(0, end).replace(/^\ufeff+/, "");
  const sample = text.slice(0, 4096);
  const controls = sample.replace(/[\P{Cc}\s]/gu, "").length;
  return controls > 2 + sample.length / 50 ? undefined : { ...decoded, text };
}

function decode(bytes: Uint8Array): DecodedText {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(0xff, 0xfe, 0, 0)) return { text: decodeUtf32(bytes, true) };
  if (startsWith(0, 0, 0xfe, 0xff)) return { text: decodeUtf32(bytes, false) };
  if (startsWith(0xef, 0xbb, 0xbf)) return { text: decodeAs("utf-8", bytes) };
  if (startsWith(0xff, 0xfe)) return { text: decodeAs("utf-16le", bytes) };
  if (startsWith(0xfe, 0xff)) return { text: decodeAs("utf-16be", bytes) };
  const wide = unmarkedUtf16(bytes);
  if (wide) return { text: decodeAs(wide, bytes) };
  const utf8 = decodeIfValid("utf-8", bytes);
  if (utf8 !== undefined) return { text: utf8 };
  const nearlyUtf8 = decodeAs("utf-8", bytes);
  if (isMostlyIntact(nearlyUtf8)) return { text: nearlyUtf8, guessed: "UTF-8" };
  for (const { name, confidence } of analyse(wordsBeyondAscii(bytes))) {
    const text = name in CODE_PAGES && confidence > NO_EVIDENCE ? decodeIfValid(name, bytes) : undefined;
    if (text !== undefined) return { text, guessed: CODE_PAGES[name] };
  }
  const japanese = decodeIfValid("shift_jis", bytes);
  if (japanese !== undefined && readsAsJapanese(japanese)) return { text: japanese, guessed: "Shift-JIS" };
  return { text: decodeAs("windows-1252", bytes), guessed: "Windows-1252" };
}

/** chardet is made for prose. A table is mostly digits, so it is given just the names, repeated if they are few. */
function wordsBeyondAscii(bytes: Uint8Array): Uint8Array {
  const [FIRST_LETTER, SPACE] = [0x40, 0x20];
  const words: number[] = [];
  for (let at = 0, start = 0, beyond = false; at <= bytes.length && words.length < SAMPLE_BYTES; at++) {
    beyond ||= bytes[at] > 0x7f;
    if (bytes[at] >= FIRST_LETTER) continue;
    if (beyond) words.push(...bytes.subarray(start, Math.min(at, start + SAMPLE_BYTES)), SPACE);
    [start, beyond] = [at + 1, false];
  }
  return Uint8Array.from({ length: SAMPLE_BYTES }, (_, at) => words[at % words.length]);
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  if (encoding === "utf-8") return decoder.decode(bytes);
  // Unless it is streaming, Node 20 takes Windows-1252 for Latin-1 and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decodeIfValid(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return decodeAs(encoding, bytes, true);
  } catch {
    return undefined;
  }
}

/** One stray byte should not garble every accent in a UTF-8 file. */
function isMostlyIntact(text: string): boolean {
  const beyondAscii = text.replace(/\p{ASCII}+/gu, "");
  return beyondAscii.replaceAll("\ufffd", "").length > 0.7 * beyondAscii.length;
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    text += String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd);
  }
  return text;
}

/** In UTF-16, every digit and separator has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < sample.length / 10 || Math.min(even, odd) > Math.max(even, odd) / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/**
 * Western text often is valid Shift-JIS too, but then it shows as lone characters inside Latin words (M疝aga for
 * Málaga), where Japanese shows as runs or as words of their own.
 */
function readsAsJapanese(text: string): boolean {
  let lead = 0;
  for (const { 0: run, index } of text.matchAll(/\P{ASCII}+/gu)) {
    const fullWidth = /^[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e\uffe5]/.test(run);
    const inLatinWord = /[a-z]/.test(text.charAt(index - 1) + text.charAt(index + run.length));
    lead += run.length > 2 || (fullWidth && !inLatinWord) ? run.length : -1;
  }
  return lead > 0;
}
