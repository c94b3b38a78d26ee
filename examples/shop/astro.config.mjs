import { defineConfig } from 'astro/config';
import permalock from 'astro-permalock';

export default defineConfig({
  site: 'https://shop.example.com',
  i18n: { defaultLocale: 'en', locales: ['en', 'fr'] },
  integrations: [
    permalock({
      collections: {
        blog: { permalink: '/blog/:slug', layout: './src/layouts/Post.astro' },
        products: {
          permalink: { en: '/products/:slug', fr: '/produits/:slug' },
          layout: './src/layouts/Product.astro',
        },
        pages: { permalink: '/:parent/:slug', layout: './src/layouts/Page.astro' },
      },
      hosts: ['netlify'],
    }),
  ],
});
