// Fills each <p data-countdown="ISO instant"> with the time left until the next puzzles, and their local time.
const MINUTE = 60_000;

for (const line of document.querySelectorAll('[data-countdown]')) {
  const next = new Date(line.getAttribute('data-countdown') ?? '');
  const localTime = next.toLocaleTimeString([], { hour: 'numeric', minute: '2-digit' });
  const update = () => {
    const minutes = Math.ceil((next.getTime() - Date.now()) / MINUTE);
    if (minutes > 0) {
      const hours = minutes >= 60 ? `${Math.floor(minutes / 60)} h ` : '';
      line.textContent = `New puzzles in ${hours}${minutes % 60} min, at ${localTime}`;
    } else if (!line.querySelector('a')) {
      line.replaceChildren(
        Object.assign(document.createElement('a'), { href: '/', textContent: 'New puzzles are out' }),
      );
    }
  };
  update();
  setInterval(update, MINUTE / 12);
}
