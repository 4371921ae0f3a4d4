// Hands files to the user.
import { part } from "./parts.js";

/**
 * @param {string} name
 * @param {...BlobPart} content
 */
export function download(name, ...content) {
  const link = document.createElement("a");
  // With any other type, some browsers add an ending of their own to the name.
  link.href = URL.createObjectURL(new Blob(content, { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
}

/**
 * Downloads the file as it was built, byte for byte. The page may not fetch itself, so the bundler leaves a recipe:
 * a list that holds, in turn, literal text and the id of an element whose content goes there.
 * @param {string} name
 */
export function downloadPage(name) {
  part("recipe")
    .then((element) => {
      /** @type {string[]} */
      const recipe = JSON.parse(element.innerHTML);
      return Promise.all(recipe.map(async (step, i) => (i % 2 === 0 ? step : (await part(step)).innerHTML)));
    })
    .then((pieces) => download(name, ...pieces), console.error);
}
