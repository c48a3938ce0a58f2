/**
 * Whether the text of the box could be copied. It is left selected.
 * @type {(input: HTMLInputElement | HTMLTextAreaElement) => Promise<boolean>}
 */
export async function copy(input) {
  input.select();
  try {
    await navigator.clipboard.writeText(input.value);
    return true;
  } catch {
    // Only loopback and HTTPS have the clipboard.
    return document.execCommand("copy");
  }
}
