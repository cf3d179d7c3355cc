// A button that copies the text of another element.

for (const button of document.querySelectorAll("button[data-copies]")) {
  const source = document.querySelector(button.dataset.copies);
  button.hidden = false;
  button.addEventListener("click", () => {
    // A plant's server is often reached over plain HTTP, where there is no navigator.clipboard.
    getSelection().selectAllChildren(source);
    if (document.execCommand("copy")) button.textContent = button.dataset.copied;
  });
}
