import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import permalock from 'astro-permalock';

export default defineConfig({
  site: 'https://docs.example',
  integrations: [
    starlight({
      title: 'Kettle',
      locales: { root: { label: 'English', lang: 'en' }, fr: { label: 'Français' } },
    }),
    permalock(),
  ],
});
