// Forms marked data-passkey ask the device to make or use a passkey, and then send its answer as the field "credential".
import { call } from '../core/play/api.js';
import { t } from '../core/site/messages.js';

/** @param {string} text in URL-safe Base64 */
const decode = (text) => Uint8Array.from(atob(text.replace(/-/g, '+').replace(/_/g, '/')), (c) => c.charCodeAt(0));

/** @param {ArrayBuffer} bytes */
const encode = (bytes) =>
  btoa(String.fromCharCode(...new Uint8Array(bytes)))
    .replace(/\+/g, '-')
    .replace(/\//g, '_')
    .replace(/=/g, '');

/**
 * Does the job of PublicKeyCredential's toJSON, which many browsers that have passkeys lack.
 * @param {any} credential
 */
function toJson({ id, type, response }) {
  const parts = ['clientDataJSON', 'attestationObject', 'authenticatorData', 'signature', 'userHandle']
    .filter((name) => response[name])
    .map((name) => [name, encode(response[name])]);
  return JSON.stringify({ id, rawId: id, type, response: Object.fromEntries(parts), clientExtensionResults: {} });
}

/** @param {any} options from the server */
function askDevice(options) {
  const publicKey = { ...options, challenge: decode(options.challenge) };
  if (!options.user) return navigator.credentials.get({ publicKey });
  /** @param {{id: string}} named */
  const withBinaryId = (named) => ({ ...named, id: decode(named.id) });
  publicKey.user = withBinaryId(options.user);
  publicKey.excludeCredentials = options.excludeCredentials.map(withBinaryId);
  return navigator.credentials.create({ publicKey });
}

/**
 * Sends the form, or returns the reason why it cannot be sent.
 * @param {HTMLFormElement} form
 * @returns {Promise<string>}
 */
async function send(form) {
  if (!window.PublicKeyCredential) return t('account.passkey.unsupported');
  const options = await (form.dataset.passkey === 'add'
    ? call('account/passkey-options', { password: form.confirmation.value })
    : call('session/passkey-options', {}));
  if (!options.ok) return options.body.detail;
  try {
    form.credential.value = toJson(await askDevice(options.body));
  } catch (failure) {
    const { name } = /** @type {Error} */ (failure);
    if (name === 'InvalidStateError') return t('account.passkey.duplicate');
    return name === 'SecurityError' ? t('account.passkey.unsupported') : t('account.passkey.cancelled');
  }
  form.submit();
  return '';
}

for (const form of document.forms) {
  if (!form.dataset.passkey) continue;
  const notice = /** @type {HTMLElement} */ (form.querySelector('[data-passkey-refusal]'));
  let busy = false;
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (busy) return;
    busy = true;
    notice.hidden = true;
    notice.textContent = await send(form);
    notice.hidden = !notice.textContent;
    busy = false;
  });
}
