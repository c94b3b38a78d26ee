const TEXT = {
  en: { home: 'Home', tagline: 'Good tea, at addresses that last.', products: 'Products', blog: 'Blog' },
  fr: {
    home: 'Accueil',
    tagline: 'Du bon thé, à des adresses qui durent.',
    products: 'Produits',
    blog: 'Blog',
  },
};

export function textFor(locale: string | undefined) {
  return TEXT[locale === 'fr' ? 'fr' : 'en'];
}

export function formatPrice(price: number, locale: string | undefined): string {
  return price.toLocaleString(locale, { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 });
}
