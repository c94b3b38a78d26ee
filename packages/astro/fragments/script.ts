/**
 * Runs in the browser, on the pages that have fragment rules. It reads them from its own tag, so it is the same on
 * every page and site: no URL becomes code, and `script-src 'self'` or one hash allows it. An id that the page
 * really has wins over a rule. `popstate` and `astro:page-load` are for Astro's client router.
 */
export const FRAGMENT_SCRIPT = `(() => {
  function redirect() {
    const tag = document.querySelector('script[data-permalock-fragments]');
    let id = location.hash.slice(1);
    try {
      id = decodeURIComponent(id).normalize();
    } catch {}
    const rule = tag && JSON.parse(tag.dataset.permalockFragments).find(([from]) => from === id);
    if (!rule || document.getElementById(id)) return;
    const [, to, keepsQuery] = rule;
    const url = new URL(to, location.href);
    if (keepsQuery && location.search) url.search += (url.search ? '&' : '') + location.search.slice(1);
    location.replace(url.href);
  }
  for (const event of ['hashchange', 'popstate']) addEventListener(event, redirect);
  document.addEventListener('astro:page-load', redirect);
  redirect();
})();
`;
