// Reads the elements that the bundler (build/internal/bundle) wrote into the document.

/**
 * Waits until the element with the id has been parsed to its end.
 * @param {string} id
 * @returns {Promise<HTMLElement>}
 */
export function part(id) {
  return new Promise((resolve, reject) => {
    const observer = new MutationObserver(look);
    function look() {
      const element = document.getElementById(id);
      if (!element?.nextSibling && document.readyState === "loading") return;
      observer.disconnect();
      document.removeEventListener("readystatechange", look);
      // The bundler follows every part with a line break, so one with nothing after it was cut short.
      if (element?.nextSibling) resolve(element);
      else reject(new Error(`the file is incomplete: it lacks ${id}`));
    }
    observer.observe(document.body, { childList: true });
    document.addEventListener("readystatechange", look);
    look();
  });
}

/**
 * Decodes an element's base-85 text: five digits to four bytes, most significant first, and a last group of n + 1
 * digits to n bytes. The digits are the characters from "(" to "}" without "<".
 * @param {HTMLElement} element
 */
export function decodeText(element) {
  const text = element.textContent ?? "";
  const digits = new TextEncoder().encode(text + "}}}}");
  const groups = Math.ceil(text.length / 5);
  const words = new DataView(new ArrayBuffer(4 * groups));
  for (let group = 0, at = 0; group < groups; group++) {
    let word = 0;
    for (const end = at + 5; at < end; at++) {
      word = (Math.imul(word, 85) + digits[at] - (digits[at] > 60 ? 41 : 40)) | 0;
    }
    words.setInt32(4 * group, word);
  }
  return new Uint8Array(words.buffer, 0, text.length - groups);
}
