import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { generateId } from 'astro-permalock/runtime';

const load = (name: string) => glob({ base: `./src/content/${name}`, pattern: '**/*.md', generateId });
const common = { title: z.string(), description: z.string() };

// `pages` is left out: Permalock renders a collection whether or not it is defined here.
export const collections = {
  blog: defineCollection({ loader: load('blog'), schema: z.object({ ...common, date: z.coerce.date() }) }),
  products: defineCollection({
    loader: load('products'),
    schema: z.object({ ...common, price: z.number(), colour: z.string() }),
  }),
};
