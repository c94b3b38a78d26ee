export { default as Breadcrumbs } from './Breadcrumbs.astro';
export { default as LanguageLinks } from './LanguageLinks.astro';
export { default as PermalinkHead } from './PermalinkHead.astro';
