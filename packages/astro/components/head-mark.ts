/** Names the generator tag after which `<PermalinkHead />` writes alternates, so that a build can find them. */
export const HEAD_MARK = 'astro-permalock';
