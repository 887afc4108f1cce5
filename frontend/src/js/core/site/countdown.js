// Fills each <p data-countdown="ISO instant"> with the time left until the next puzzles, and their local time.
import { LOCALE, t } from './messages.js';

const MINUTE = 60_000;

for (const line of document.querySelectorAll('[data-countdown]')) {
  const next = new Date(line.getAttribute('data-countdown') ?? '');
  // English leaves the choice between 12 and 24 hours to the device.
  const time = next.toLocaleTimeString(document.documentElement.lang === 'en' ? [] : LOCALE, {
    hour: 'numeric',
    minute: '2-digit',
  });
  const update = () => {
    const minutes = Math.ceil((next.getTime() - Date.now()) / MINUTE);
    if (minutes > 0) {
      line.textContent = t('countdown.left', { hours: Math.floor(minutes / 60), minutes: minutes % 60, time });
    } else if (!line.querySelector('a')) {
      line.replaceChildren(Object.assign(document.createElement('a'), { href: '/', textContent: t('countdown.over') }));
    }
  };
  update();
  setInterval(update, MINUTE / 12);
}
