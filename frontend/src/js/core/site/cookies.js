/** Sets a test cookie, because `navigator.cookieEnabled` can be true on a site whose cookies are blocked. */
export function cookiesWork() {
  try {
    document.cookie = 'quasigrid-probe=1; SameSite=Strict';
    const kept = document.cookie.includes('quasigrid-probe=');
    document.cookie = 'quasigrid-probe=; SameSite=Strict; Max-Age=0';
    return kept;
  } catch {
    return false;
  }
}
