// Tells a scanner from a keyboard. What a scanner typed is taken out of its box again, and announced as the event
// "scanned". A label and a badge are known by their shape, and any other barcode by its speed.

// The second spelling of each is what arrives under the Russian layout.
const label = /(https?:\/\/|реезы?ж\.\.)\S*([?&]number=|[,?]тгьиук=)\S+$/i;
const badge = /(badge|ифвпу)-(\d{8,})$/i;

// A calliper types its value and Enter as fast as a scanner. Under the Russian layout its point arrives as "ю".
const measuredValue = /^\s*[+-]?\s*(\d{1,6}|\d*[.,юб]\d+)\s*$/i;

// All in milliseconds.
const longestPause = 1000;
const pauseBeforeBurst = 150;
const slowestScanner = 35;
const rest = 100;

const fewestSigns = 3;
const modifiers = ["Shift", "CapsLock", "Control", "Alt", "AltGraph", "NumLock"];

// Each key since the last pause, with what its box held before it.
let keys = [];
let timer;
let endedAt = -Infinity;

const textOf = some => some.map(one => one.key).join("");
const isTextBox = box => box.matches?.("input:not([type=checkbox], [type=radio], [type=file])");
const announce = (name, detail) => document.dispatchEvent(new CustomEvent(name, { detail }));

function takeBack({ box, value }) {
  if (!box.matches?.("input, textarea, select") || box.type === "file" || box.value === value) return;
  box.value = value;
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

function takeKnownShape() {
  const text = textOf(keys);
  const match = label.exec(text) ?? badge.exec(text);
  if (!match) return false;
  const first = keys[match.index];
  takeBack(first);
  if (label.test(text)) announce("scanned", { text: match[0], box: first.box });
  else announce("badge", { code: `BADGE-${match[2]}` });
  return true;
}

function burstBefore(end) {
  const start = keys.findLastIndex((one, index) => index === 0 || one.at - keys[index - 1].at > pauseBeforeBurst);
  const burst = keys.slice(Math.max(0, start));
  return burst.length >= fewestSigns && end - burst[0].at <= slowestScanner * burst.length ? burst : null;
}

// Returns whether the Enter that ends the burst must do nothing.
function takeBurst(burst) {
  const [{ box }] = burst;
  const text = textOf(burst);
  if (box.type === "password") {
    // A password manager may have typed it, so it stays in its box and goes nowhere.
    announce("typedIntoPassword");
    return true;
  }

  const holdsNumber = box.matches?.("[inputmode=decimal], [inputmode=numeric], [type=number], [data-number]");
  if (holdsNumber && measuredValue.test(text)) {
    if (/[.,юб]/i.test(text)) {
      // A calliper sends a whole value, which replaces the box's. But keys just before it may be the value's start.
      const value = burst[0] === keys[0] ? text.trim() : box.value;
      box.value = value.replace(/[юб]/i, ",");
      box.dispatchEvent(new Event("input", { bubbles: true }));
    }
    if (/^\d+$/.test(text)) announce("typedByDevice", { text });
    return false;
  }

  // An ordinary box takes a stranger's barcode, such as a supplier's number of a heat, as it was typed.
  if (box.matches?.("textarea")) return false;
  const isOrdinary = isTextBox(box) && !holdsNumber && box.type === "text" && !box.matches("[data-scan]");
  if (isOrdinary) return true;
  takeBack(burst[0]);
  announce("scanned", { text, box });
  return true;
}

function end(event) {
  const burst = event.key === "Enter" ? burstBefore(event.timeStamp) : null;
  const isTaken = takeKnownShape() || (burst !== null && takeBurst(burst));
  if (isTaken || burst) endedAt = event.timeStamp;
  return isTaken;
}

addEventListener("keydown", event => {
  const { key, target: box, timeStamp: at } = event;
  if (!key || modifiers.includes(key)) return;
  clearTimeout(timer);
  if (at - keys.at(-1)?.at > longestPause) keys = [];
  const isEnd = key === "Enter" || key === "Tab";

  // Some scanners and callipers end with two keys, and send a line feed as Ctrl+J.
  const isSecondEnd = at - endedAt < rest && (isEnd || event.ctrlKey);
  if (isSecondEnd || (isEnd && end(event))) {
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  if (key.length > 1 || event.repeat || event.ctrlKey || event.metaKey) {
    keys = [];
    return;
  }

  // Outside a box, a space would press the focused button, and a slash would open Firefox's search.
  const isInBurst = at - keys.at(-1)?.at < slowestScanner;
  if (isInBurst && !isTextBox(box) && !box.matches?.("textarea, select")) event.preventDefault();
  endedAt = -Infinity;
  keys.push({ key, at, box, value: box.value });

  // A scanner may be set to end with no key at all.
  timer = setTimeout(() => {
    takeKnownShape();
    keys = [];
  }, longestPause);
}, { capture: true });
