/** An XML element with text, or with attributes alone. Nothing when it would have neither. */
export function printElement(name: string, text: unknown, attributes?: Fields): string {
  const printed = attributes ? printAttributes(attributes) : '';
  if (text !== undefined && text !== null && text !== '')
    return `<${name}${printed}>${escapeText(text)}</${name}>`;
  return printed && `<${name}${printed}/>`;
}

function printAttributes(attributes: Fields): string {
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) => ` ${key}="${escapeText(value).replaceAll('"', '&quot;').replaceAll("'", '&apos;')}"`,
    )
    .join('');
}

/** XML has no way to write most control characters, so they are dropped. */
function escapeText(value: unknown): string {
  return String(value)
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\p{NChar}]/gu, '');
}

export type Fields = Record<string, unknown>;
