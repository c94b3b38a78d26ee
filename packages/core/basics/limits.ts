/** Far above real use. Past one, input is refused quickly instead of exhausting time or memory. */
export const LIMITS = {
  rules: 1_000_000,
  frontMatterBytes: 1024 * 1024,
  /** These two are for one front matter block once its YAML aliases are expanded. */
  frontMatterValues: 200_000,
  frontMatterCharacters: 10_000_000,
  urlBytes: 2048,
  segmentBytes: 255,
} as const;
