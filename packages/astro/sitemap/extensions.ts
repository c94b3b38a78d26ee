import { type Fields, printElement } from './element.ts';

// Google's extensions to the sitemap protocol, from items in the shape that the `sitemap` package documents.

export function printImages(images: unknown, resolve: (url: unknown) => string): string {
  const print = (given: unknown) => {
    const { url, geoLocation, ...image } = typeof given === 'string' ? { url: given } : (given as Fields);
    const fields = { ...image, loc: resolve(url), geo_location: geoLocation };
    return `<image:image>${printFields('image', fields, ['loc', 'caption', 'geo_location', 'title', 'license'])}</image:image>`;
  };
  return [images ?? []].flat().map(print).join('');
}

export function printVideos(videos: unknown): string {
  const print = (video: unknown) =>
    `<video:video>${printFields('video', { ...(video as Fields), 'id:type': 'url' }, VIDEO_FIELDS)}</video:video>`;
  return [videos ?? []].flat().map(print).join('');
}

export function printNews(news: unknown): string {
  if (!news) return '';
  const publication = printFields('news', (news as Fields).publication as Fields, ['name', 'language']);
  const rest = printFields('news', news as Fields, NEWS_FIELDS);
  return `<news:news><news:publication>${publication}</news:publication>${rest}</news:news>`;
}

const NEWS_FIELDS = ['access', 'genres', 'publication_date', 'title', 'keywords', 'stock_tickers'];
const VIDEO_FIELDS = [
  ...['thumbnail_loc', 'title', 'description', 'content_loc', 'player_loc', 'duration', 'expiration_date'],
  ...['rating', 'view_count', 'publication_date', 'tag', 'category', 'family_friendly', 'restriction'],
  ...['gallery_loc', 'price', 'requires_subscription', 'uploader', 'platform', 'live', 'id'],
];

/** An element for each value of each name. A field such as `price:currency` is an attribute of `price`. */
function printFields(namespace: string, fields: Fields, names: string[]): string {
  const elements = names.flatMap((name) => {
    const attributes = Object.entries(fields)
      .filter(([key]) => key.startsWith(`${name}:`))
      .map(([key, value]) => [key.slice(name.length + 1), value]);
    return [fields[name] ?? []].flat().map((value) => {
      const text = typeof value === 'boolean' ? (value ? 'yes' : 'no') : value;
      return printElement(`${namespace}:${name}`, text, Object.fromEntries(attributes));
    });
  });
  return elements.join('');
}
