// This page as the file starlane.html, from which a handout is made. A page on disk cannot read its
// own file, so it is copied before the atlas has changed anything.

const ownScript = /** @type {Element} */ (document.currentScript);
const untouched = /** @type {HTMLElement} */ (document.documentElement.cloneNode(true));

export function pageFile() {
  const page = /** @type {HTMLElement} */ (untouched.cloneNode(true));
  // The scripts after this one had not been read when the copy was made.
  for (let later = ownScript.nextElementSibling; later; later = later.nextElementSibling) {
    if (later instanceof HTMLScriptElement)
      page.querySelector("body")?.append(later.cloneNode(true));
  }
  for (const ofTheSite of page.querySelectorAll("link[rel=manifest], link[rel=apple-touch-icon]"))
    ofTheSite.remove();
  return new Blob(["<!doctype html>\n", page.outerHTML], { type: "text/html" });
}
