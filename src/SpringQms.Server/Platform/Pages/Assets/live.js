// Updates parts of a page without a reload. Every page also works without this script.

const answerTo = async (address, options) => {
  const response = await fetch(address, options);
  return response.ok && !response.redirected ? response.text() : null;
};

// The calculation beside a drawing's form.
for (const form of document.querySelectorAll("form[data-preview]")) {
  const preview = document.querySelector("#preview");
  let timer, running;
  form.addEventListener("input", () => {
    clearTimeout(timer);
    running?.abort();
    preview.setAttribute("aria-busy", "true");
    timer = setTimeout(async () => {
      running = new AbortController();
      const request = { method: "POST", body: new URLSearchParams(new FormData(form)), signal: running.signal };
      const page = await answerTo(form.dataset.preview, request).catch(() => null);
      if (page !== null) {
        preview.innerHTML = page;
        preview.removeAttribute("aria-busy");
      }
    }, 250);
  });
  // A remedy's button types its changes into the form, and opens the groups that hold them.
  preview.addEventListener("click", event => {
    const changes = event.target.closest("[data-changes]")?.dataset.changes;
    for (const [name, value] of Object.entries(JSON.parse(changes ?? "{}"))) {
      const box = form.elements[name];
      box.value = value;
      box.closest("details")?.setAttribute("open", "");
      box.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  // After a conflict the form holds other values than those that were sent and calculated.
  if (document.querySelector(".conflict")) form.dispatchEvent(new Event("input"));
}

// The units in a form's labels follow its choice of units.
for (const choice of document.querySelectorAll("select[name=units]")) {
  choice.addEventListener("change", () => {
    for (const label of choice.form.querySelectorAll("[data-units]")) {
      label.textContent = JSON.parse(label.dataset.units)[choice.value];
    }
  });
}

// A page that answered a form becomes an ordinary entry of the history. Back and Reload then open its address, where
// the draft brings the typing back, and the browser does not ask to send the form again.
history.replaceState(history.state, "", location.href);

// A pressed button shows that its request is under way.
document.addEventListener("submit", event => event.submitter?.setAttribute("aria-busy", "true"));
addEventListener("pageshow", () => document.querySelectorAll("button[aria-busy]").forEach(button => button.removeAttribute("aria-busy")));

for (const output of document.querySelectorAll("output[data-progress]")) {
  output.form.addEventListener("submit", () => setInterval(async () => {
    output.value = await answerTo(output.dataset.progress).catch(() => null) ?? output.value;
  }, 1000), { once: true });
}

// A part's page asks for its version, which any replica can answer. What a user is typing is never replaced.
let isTyping = false;
document.addEventListener("input", () => { isTyping = true; });

async function watch() {
  const watched = document.querySelector("[data-watch]");
  if (!watched) return;
  await new Promise(resume => setTimeout(resume, "pending" in watched.dataset ? 400 : 4000));
  try {
    const version = document.hidden || isTyping ? null : await answerTo(watched.dataset.watch);
    const page = version && version.trim() !== watched.dataset.version ? await answerTo(location.href) : null;
    if (page && !isTyping) {
      document.querySelector("main").replaceWith(new DOMParser().parseFromString(page, "text/html").querySelector("main"));
      document.dispatchEvent(new Event("refreshed"));
    }
  } catch {
    // The server is away; the next round asks again.
  }
  watch();
}

watch();
