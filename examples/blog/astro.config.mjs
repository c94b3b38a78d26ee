import { defineConfig } from 'astro/config';
import permalock from 'astro-permalock';

export default defineConfig({
  site: 'https://blog.example',
  integrations: [permalock()],
});
