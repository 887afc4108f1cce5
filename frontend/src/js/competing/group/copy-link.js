import { part } from '../../core/play/dom.js';
import { t } from '../../core/site/messages.js';

const field = /** @type {HTMLInputElement} */ (part('invitation'));
const status = part('copy-status');

part('copy').addEventListener('click', async () => {
  try {
    await navigator.clipboard.writeText(field.value);
    status.textContent = t('invite.copied');
  } catch {
    // Browsers offer the clipboard only over TLS, and the user may refuse it.
    field.select();
    status.textContent = t('invite.selected');
  }
});
