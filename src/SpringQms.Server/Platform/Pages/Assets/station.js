// Enter, which a calliper sends after its value, goes to the next empty box of an operation and never confirms it.
for (const form of document.querySelectorAll(".operation form")) {
  form.addEventListener("keydown", event => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    const boxes = [...form.querySelectorAll(".measured input")];
    (boxes.find(box => box.value === "") ?? form.querySelector(".submit button")).focus();
  });
  if ("sent" in form.dataset) continue;
  form.querySelector(".measured input")?.focus({ preventScroll: true });
  if (!form.closest("[data-makes-springs]")) takeScrapFromGood(form.elements);
}

// Until the operator types the good springs, they are those that waited, less the scrap. Scrap in coiling comes on top.
function takeScrapFromGood({ quantity, scrapped }) {
  let offered = quantity.value;
  scrapped.addEventListener("input", () => {
    const good = Number(quantity.defaultValue) - Number(scrapped.value);
    if (quantity.value !== offered || !Number.isInteger(good) || good < 0) return;
    offered = `${good}`;
    quantity.value = offered;
  });
}

// A box for a part's number offers the parts that fit what has been typed so far.
for (const box of document.querySelectorAll("input[data-suggest-url]")) {
  let running;
  const suggest = async () => {
    running?.abort();
    running = new AbortController();
    const address = `${box.dataset.suggestUrl}?${new URLSearchParams({ search: box.value })}`;
    const parts = await fetch(address, { signal: running.signal }).then(response => response.json()).catch(() => null);
    if (Array.isArray(parts)) box.list.replaceChildren(...parts.map(part => new Option(part.name ?? "", part.number)));
  };
  box.addEventListener("focus", suggest);
  box.addEventListener("input", suggest);
}

// The queue follows the shop while the page stands untouched. It stays as it is while the server does not answer.
const refreshEvery = 30000;
if (document.querySelector("#queue")) {
  setInterval(async () => {
    const response = document.hidden ? null : await fetch(location.pathname).catch(() => null);
    const page = response?.ok ? await response.text().catch(() => "") : "";
    const queue = new DOMParser().parseFromString(page, "text/html").querySelector("#queue");
    if (queue) document.querySelector("#queue").replaceWith(queue);
  }, refreshEvery);
}
