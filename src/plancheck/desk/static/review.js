// The review page: which finding is selected, and what each button and key does.

import { Drawing } from "./drawing.js";
import { ask, complain, send } from "./saving.js";

const ZOOM_STEP = 1.6;
const PAN_STEP = 0.15;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const byId = (id) => document.getElementById(id);
const itemsInView = () => [...document.querySelectorAll("details[open] .item")];
const itemOf = (key) => [...document.querySelectorAll(".item")].find((item) => item.dataset.key === key);
const drawing = new Drawing(byId("drawing"), () => complain("Part of this sheet could not be drawn."));

let selected = null;
let placeNumber = 0;
let saving = false;

function select(key, { redraw = true } = {}) {
  const item = itemOf(key);
  selected = item ? key : null;
  for (const each of document.querySelectorAll(".item")) {
    each.classList.toggle("selected", each === item);
    each.querySelector(".head").ariaExpanded = String(each === item);
  }
  if (!item) return drawing.showPlaces([], 0, {});
  item.closest("details").open = true;
  item.querySelector(".head").focus({ preventScroll: true });
  item.scrollIntoView({ block: "nearest" });
  history.replaceState(null, "", `#${encodeURIComponent(key)}`);
  showPlace(redraw ? 0 : placeNumber, redraw);
}

function showPlace(number, redraw = true) {
  const item = itemOf(selected);
  if (!item) return;
  const places = JSON.parse(item.dataset.places);
  placeNumber = places.length ? (number + places.length) % places.length : 0;
  item.querySelectorAll(".place").forEach((button, index) => (button.ariaCurrent = String(index === placeNumber)));
  if (redraw) drawing.showPlaces(places, placeNumber, { compare: !item.classList.contains("change") });
}

function neighbor(step) {
  const items = itemsInView();
  const at = items.indexOf(itemOf(selected));
  return items[at < 0 ? 0 : at + step]?.dataset.key;
}

// `then` gives the item to select once the change is saved.
async function save(change, then = () => selected) {
  if (saving) return false;
  saving = true;
  const saved = await send(change).finally(() => (saving = false));
  if (saved) document.querySelector("dialog[open]")?.close();
  const key = saved ? then() : selected;
  select(key, { redraw: key !== selected });
  return saved;
}

function decide(outcome, reason = "") {
  const next = neighbor(1) ?? (outcome === "correction" ? selected : null);
  return save({ kind: "decide", key: selected, outcome, reason }, () => next);
}

function reword() {
  const words = JSON.parse(itemOf(selected).dataset.words);
  const key = selected;
  const next = itemOf(key).classList.contains("review") ? (neighbor(1) ?? key) : key;
  ask("comment", words, (typed) => save({ kind: "reword", key, ...typed }, () => next));
}

async function markPlace() {
  if (drawing.marking) return;
  const place = await drawing.markPlace();
  const newest = () => [...document.querySelectorAll('#group-fail [data-key^="own:"]')].at(-1).dataset.key;
  if (!place) return;
  const [x0, y0, x1, y1] = place.box;
  if (x0 >= x1 || y0 >= y1) return complain("That place is off the sheet.");
  ask("comment", { own: true }, (typed) => save({ kind: "add", ...place, ...typed }, newest));
}

function remove() {
  const next = neighbor(1) ?? neighbor(-1);
  if (confirm("Delete this comment?")) save({ kind: "remove", key: selected }, () => next);
}

async function issue() {
  if (await save({ kind: "issue" })) ask("downloads", {});
}

const actions = {
  select: (button) => select(button.closest(".item").dataset.key),
  place: (button) => showPlace(Number(button.dataset.place)),
  accept: () => decide("correction"),
  met: () => decide("met"),
  na: () => decide("na"),
  dismiss: () => ask("dismiss", {}, ({ reason }) => decide("dismissed", reason)),
  undo: () => save({ kind: "undo", key: selected }),
  reword,
  remove,
  markPlace,
  project: () => ask("project", JSON.parse(byId("bar").dataset.project), (typed) => save({ kind: "project", ...typed })),
  issue: () => ask("issue", {}, issue),
  reopen: () => confirm("Reopen the review? The letter becomes a draft again. Its comments keep their numbers.") && save({ kind: "reopen" }),
  downloads: () => ask("downloads", {}),
  keys: () => ask("keys", {}),
  close: (button) => button.closest("dialog").close(),
  previousSheet: () => drawing.showSheet(drawing.first.index - 1),
  nextSheet: () => drawing.showSheet(drawing.first.index + 1),
  zoomIn: () => drawing.first.zoom(ZOOM_STEP),
  zoomOut: () => drawing.first.zoom(1 / ZOOM_STEP),
  wholeSheet: () => drawing.first.wholeSheet(),
};

const step = (by) => neighbor(by) && select(neighbor(by));
const moves = {
  j: () => step(1),
  k: () => step(-1),
  arrowdown: () => step(1),
  arrowup: () => step(-1),
  n: () => showPlace(placeNumber + 1),
  p: () => showPlace(placeNumber - 1),
};

// What a key does: it moves the sheet or the selection, or presses the visible button that names it.
function meaningOf(event) {
  const arrow = ARROWS[event.key];
  if (arrow && (event.shiftKey || drawing.marking)) return () => drawing.first.pan(...arrow.map((way) => way * PAN_STEP));
  const key = event.key.toLowerCase();
  if (Object.hasOwn(moves, key)) return moves[key];
  const buttons = [...document.querySelectorAll("[data-shortcut]")].filter((button) => button.checkVisibility());
  const button = buttons.find((each) => each.dataset.shortcut.split(" ").includes(key));
  // A key held down must not decide one finding after another.
  return button && !(event.repeat && button.closest(".item")) && (() => button.click());
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-do]");
  if (button) actions[button.dataset.do](button);
});

document.addEventListener("keydown", (event) => {
  const typing = event.target.closest("input, textarea") || document.querySelector("dialog[open]");
  const choosingSheet = event.target.closest("select") && event.key in ARROWS;
  if (typing || choosingSheet || event.ctrlKey || event.metaKey || event.altKey) return;
  const act = meaningOf(event);
  if (!act) return;
  event.preventDefault();
  // While a change is on its way the selection is about to move, and the key would hit the wrong finding.
  if (!saving) act();
});

const remembered = itemOf(decodeURIComponent(location.hash.slice(1)));
select((remembered ?? itemsInView()[0])?.dataset.key);
// The notices above the first finding must be seen.
if (!remembered) byId("findings").scrollTop = 0;
