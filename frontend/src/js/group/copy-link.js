import { part } from '../play/dom.js';

const field = /** @type {HTMLInputElement} */ (part('invitation'));
const status = part('copy-status');

part('copy').addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(field.value);
    status.textContent = 'Copied. Paste it into a message.';
  } catch {
    // Browsers offer the clipboard only over TLS, and the user may refuse it.
    field.select();
    status.textContent = 'The link is selected: copy it from there.';
  }
});
