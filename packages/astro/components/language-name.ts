/** A language's name for itself: `fr` is "Français". */
export function nameLanguage(tag: string): string {
  let name = names.get(tag);
  if (name === undefined) {
    const plain = new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
    name = plain.replace(/^./u, (first) => first.toLocaleUpperCase(tag));
    names.set(tag, name);
  }
  return name;
}

/** Making an `Intl.DisplayNames` takes longer than rendering a page. */
const names = new Map<string, string>();
