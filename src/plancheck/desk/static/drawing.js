// The drawing side of the review page: a finding's places in one pane or two, and marking a place of one's own.

import { Pane } from "./pane.js";

// Places on one sheet that fit in a window of this size, in points, are seen in a single pane.
const TOGETHER = { width: 260, height: 150 };
const SHORTEST_DRAG = 6;

export class Drawing {
  constructor(element, onFailure) {
    const settings = JSON.parse(element.dataset.viewer);
    this.sheets = settings.sheets;
    this.first = new Pane(element.querySelector("#first"), settings, onFailure);
    this.second = new Pane(element.querySelector("#second"), settings, onFailure);
    this.chooser = element.querySelector("#sheet");
    this.chooser.addEventListener("change", () => this.showSheet(Number(this.chooser.value)));
    this.marker = element.querySelector("#marker");
    this.places = [];
  }

  // Shows one place and, so that a contradiction is seen whole, the next that lies elsewhere.
  showPlaces(places, current, { compare }) {
    this.places = places;
    const place = places[current];
    if (!place) return this.showSheet(this.first.index ?? 0);
    const later = [...places.slice(current + 1), ...places.slice(0, current)];
    const other = compare && later.find((each) => !together(each, place));
    this.second.element.hidden = !other;
    this.#showPlace(this.first, place);
    if (other) this.#showPlace(this.second, other);
    this.chooser.value = place.sheet;
  }

  showSheet(index) {
    if (!this.sheets[index]) return;
    this.second.element.hidden = true;
    this.first.show(index, { frames: this.#framesOn(index) });
    this.chooser.value = index;
  }

  // Resolves to the sheet and box that the reviewer marks, or to null.
  async markPlace() {
    const { original } = this.first.sheet;
    if (original !== this.first.index) this.showSheet(original); // A comment goes on the sheet, not on its overlay.
    const frame = this.marker.querySelector(".frame");
    const listening = new AbortController();
    this.marker.hidden = false;
    this.marker.focus();
    const marked = await new Promise((finish) => this.#listen(frame, finish, listening.signal));
    const place = marked && { sheet: this.first.sheet.original, box: this.first.boxUnder(frame.getBoundingClientRect()) };
    listening.abort();
    this.marker.hidden = true;
    frame.removeAttribute("style");
    return place || null;
  }

  get marking() {
    return !this.marker.hidden;
  }

  #listen(frame, finish, signal) {
    const on = (name, handle) => this.marker.addEventListener(name, handle, { signal });
    let start = null;
    on("pointerdown", (event) => {
      start = event;
      this.marker.setPointerCapture(event.pointerId);
    });
    on("pointermove", (event) => start && stretch(frame, start, event));
    on("pointerup", (event) => {
      if (!start) return;
      const dragged = Math.min(Math.abs(event.x - start.x), Math.abs(event.y - start.y)) > SHORTEST_DRAG;
      if (!dragged) stretch(frame, { x: event.x - 40, y: event.y - 20 }, { x: event.x + 40, y: event.y + 20 });
      finish(true);
    });
    on("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== "Escape") return;
      event.preventDefault();
      finish(event.key === "Enter");
    });
    on("blur", () => finish(false));
  }

  #framesOn(index) {
    return this.places.filter((place) => place.sheet === index && place.box).map((place) => place.box);
  }

  #showPlace(pane, place) {
    const caption = place.text ? `${place.name}: “${place.text}”` : place.name;
    pane.show(place.sheet, { focus: place.box, frames: this.#framesOn(place.sheet), caption });
  }
}

function together(one, other) {
  if (one.sheet !== other.sheet) return false;
  if (!one.box || !other.box) return !one.box;
  const apart = (side) => Math.abs(one.box[side] + one.box[side + 2] - other.box[side] - other.box[side + 2]) / 2;
  return apart(0) < TOGETHER.width && apart(1) < TOGETHER.height;
}

function stretch(frame, from, to) {
  const origin = frame.parentElement.getBoundingClientRect();
  frame.style.left = `${Math.min(from.x, to.x) - origin.left}px`;
  frame.style.top = `${Math.min(from.y, to.y) - origin.top}px`;
  frame.style.width = `${Math.abs(to.x - from.x)}px`;
  frame.style.height = `${Math.abs(to.y - from.y)}px`;
}
