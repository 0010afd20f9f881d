export function enableCitations() {
  // A site built with no address cites the one that it is being read at.
  for (const permalink of document.querySelectorAll(".permalink[data-relative]")) {
    permalink.textContent = location.origin + location.pathname.replace(/index\.html$/, "");
  }
  for (const button of document.querySelectorAll(".citation button")) {
    button.hidden = false;
    button.addEventListener("click", () => copy(button));
  }
}

async function copy(button) {
  const citation = button.closest("div").querySelector("dd");
  try {
    await navigator.clipboard.writeText(citation.textContent);
    button.textContent = "已複製";
  } catch {
    // Browsers keep the clipboard from pages served over plain HTTP.
    getSelection().selectAllChildren(citation);
    button.textContent = "已選取，請按 Ctrl+C";
  }
  setTimeout(() => (button.textContent = "複製"), 2000);
}
