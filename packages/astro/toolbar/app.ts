import type { DevToolbarApp } from 'astro';
import { EVENTS, type PageAnswer } from '../dev/toolbar-events.ts';
import { renderPanel } from './panel.ts';
import { STYLE } from './style.ts';

/** Runs in the browser, in Astro's dev toolbar. */
const toolbarApp: DevToolbarApp = {
  init(canvas, app, server) {
    const panel = document.createElement('div');
    const style = Object.assign(document.createElement('style'), { textContent: STYLE });
    const ask = () => server.send(EVENTS.ask, { pathname: location.pathname });
    const show = () => {
      const frame = document.createElement('astro-dev-toolbar-window');
      frame.append(panel);
      canvas.replaceChildren(style, frame);
      ask();
    };

    server.on<PageAnswer>(EVENTS.answer, (answer) => {
      if (answer.pathname !== location.pathname) return;
      panel.replaceChildren(...renderPanel(answer));
      const { problems } = answer.page;
      const level = problems.some(({ severity }) => severity === 'error') ? 'error' : 'warning';
      app.toggleNotification(problems.length > 0 ? { state: true, level } : { state: false });
    });
    server.on(EVENTS.changed, ask);
    app.onToolbarPlacementUpdated(({ placement }) =>
      panel.parentElement?.setAttribute('placement', placement),
    );
    // The client router keeps the toolbar, but empties each app's canvas.
    document.addEventListener('astro:after-swap', show);
    panel.className = 'panel';
    show();
  },
};

export default toolbarApp;
