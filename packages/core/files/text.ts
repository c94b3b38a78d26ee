import { isUtf8 } from 'node:buffer';

/** Reads bytes as the editor or spreadsheet meant them. Encoding the result again gives the same bytes. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const utf16 = findUtf16(buffer);
  if (utf16) {
    const little = utf16.startsWith('utf-16be') ? Buffer.from(buffer).swap16() : buffer;
    return { text: little.toString('utf16le', utf16.endsWith('bom') ? 2 : 0), encoding: utf16 };
  }
  if (isUtf8(buffer)) {
    const hasBom = buffer[0] === 0xef && buffer[1] === 0xbb && buffer[2] === 0xbf;
    return { text: buffer.toString('utf8', hasBom ? 3 : 0), encoding: hasBom ? 'utf-8-bom' : 'utf-8' };
  }
  // Some Node releases' TextDecoder reads Windows-1252 as Latin-1, and none can write it.
  const text = buffer
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80));
  return { text, encoding: 'windows-1252' };
}

/** Text that Windows-1252 cannot hold is written as UTF-8 with a byte-order mark, which Excel opens too. */
export function encodeText(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'windows-1252') {
    if (!canEncode(text, encoding)) return encodeText(text, 'utf-8-bom');
    const toByte = (character: string) => String.fromCharCode(0x80 + WINDOWS_1252.indexOf(character));
    return Buffer.from(text.replace(/[\u0100-\uffff]/g, toByte), 'latin1');
  }
  const marked = encoding.endsWith('bom') ? `\ufeff${text}` : text;
  if (encoding.startsWith('utf-8')) return Buffer.from(marked);
  const little = Buffer.from(marked, 'utf16le');
  return encoding.startsWith('utf-16be') ? little.swap16() : little;
}

export function canEncode(text: string, encoding: Encoding): boolean {
  if (encoding !== 'windows-1252') return true;
  return (text.match(/[\x80-\x9f\u0100-\uffff]/g) ?? []).every((found) => WINDOWS_1252.includes(found));
}

/** Bytes 0x80 to 0x9f, where Windows-1252 differs from Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function findUtf16(buffer: Buffer): Encoding | undefined {
  if (buffer.length < 2 || buffer.length % 2 === 1) return undefined;
  if (buffer[0] === 0xff && buffer[1] === 0xfe) return 'utf-16le-bom';
  if (buffer[0] === 0xfe && buffer[1] === 0xff) return 'utf-16be-bom';
  // With no mark, it shows in the zero half of each ASCII character.
  const head = buffer.subarray(0, 512);
  if (!head.includes(0)) return undefined;
  const isZero = (half: number) =>
    head.filter((byte, index) => byte === 0 && index % 2 === half).length > head.length / 4;
  return isZero(1) ? 'utf-16le' : isZero(0) ? 'utf-16be' : undefined;
}

export type Encoding = `utf-${'8' | '16le' | '16be'}${'' | '-bom'}` | 'windows-1252';

export interface DecodedText {
  /** Without its byte-order mark. Line ends are untouched. */
  text: string;
  encoding: Encoding;
}
