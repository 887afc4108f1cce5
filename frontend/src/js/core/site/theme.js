// A classic script in the head, so that the chosen theme is in place before the first paint.
(() => {
  const root = document.documentElement;
  const KEY = 'quasigrid.theme';
  root.classList.add('js');
  try {
    root.dataset.theme = localStorage.getItem(KEY) ?? '';
  } catch {
    // Storage is blocked: follow the system.
  }

  document.addEventListener('click', ({ target }) => {
    if (!(target instanceof Element && target.closest('.theme-switch'))) return;
    const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    const next = (root.dataset.theme || system) === 'dark' ? 'light' : 'dark';
    // Choosing what the system has goes back to following the system.
    root.dataset.theme = next === system ? '' : next;
    try {
      localStorage.setItem(KEY, root.dataset.theme);
    } catch {
      // The choice then lasts for this page only.
    }
  });
})();
