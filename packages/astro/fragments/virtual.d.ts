declare module 'virtual:permalock-fragments' {
  /** The fragment script's tag for each page that has one, by its key with the base in front. */
  const tags: Map<string, string>;
  export default tags;
}
