// One form for every way to write a character. It is for matching only: 乾封 folds to 干封.

export function fold(text, folding) {
  const plain = text.normalize("NFKC").replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  return Array.from(plain, (character) => folding[character] ?? character).join("");
}
