const MEGABYTE = 2 ** 20;

/**
 * Refuses files that are too large before they are sent, which saves the wait and avoids a proxy's own error page.
 * @param {HTMLInputElement} input
 */
export function limitSize(input) {
  const limit = Number(input.dataset.maxMegabytes);
  input.addEventListener('change', () => {
    const megabytes = [...(input.files ?? [])].reduce((sum, file) => sum + file.size, 0) / MEGABYTE;
    input.setCustomValidity(
      megabytes > limit ? `These files take ${Math.ceil(megabytes)} MB, and the limit is ${limit} MB.` : '',
    );
    if (megabytes > limit) input.reportValidity();
  });
}
