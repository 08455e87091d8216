// One pan-and-zoom view of a sheet. Boxes are [x0, y0, x1, y1] in points; the viewer counts in sheet widths.

const { Point, Rect } = OpenSeadragon;
// What shows around a piece of evidence, in points on the sheet.
const MARGIN = 40;
const NARROWEST_VIEW = 620;
// In a small pane, less shows, so that small lettering can still be read.
const POINTS_PER_PIXEL = 0.65;
const FRAME_GAP = 3;

export class Pane {
  constructor(element, { sheets, tiles }, onFailure) {
    Object.assign(this, { element, sheets, tiles, index: null, frames: [], focus: null });
    this.viewer = OpenSeadragon({
      element: element.querySelector(".canvas"),
      drawer: "canvas",
      showNavigationControl: false,
      keyboardNavEnabled: false,
      tabIndex: -1,
      animationTime: matchMedia("(prefers-reduced-motion)").matches ? 0 : 0.4,
      gestureSettingsMouse: { clickToZoom: false, dblClickToZoom: true },
      zoomPerScroll: 1.35,
      visibilityRatio: 0.2,
      immediateRender: true,
      imageLoaderLimit: 3,
      timeout: 150000,
      placeholderFillStyle: "#fff",
    });
    this.viewer.addHandler("open", () => this.#draw(true));
    this.viewer.addHandler("after-resize", () => requestAnimationFrame(() => this.#draw(true)));
    this.viewer.addHandler("tile-load-failed", onFailure);
  }

  get sheet() {
    return this.sheets[this.index];
  }

  // Zooms to the `focus` box, or shows the whole sheet, with a frame around each of `frames`.
  show(index, { focus = null, frames = [], caption = "" } = {}) {
    Object.assign(this, { focus, frames });
    Object.assign(this.element.querySelector(".caption"), { textContent: caption, hidden: !caption });
    if (index === this.index) return this.#draw(false);
    this.index = index;
    this.viewer.open(this.#tileSource());
  }

  zoom(factor) {
    this.viewer.viewport.zoomBy(factor).applyConstraints();
  }

  // Moves by shares of what is in view.
  pan(across, down) {
    const { viewport } = this.viewer;
    const size = viewport.getContainerSize();
    viewport.panBy(viewport.deltaPointsFromPixels(new Point(size.x * across, size.y * down))).applyConstraints();
  }

  wholeSheet() {
    this.focus = null;
    this.#draw(false);
  }

  // The part of the sheet under a rectangle of the screen.
  boxUnder({ left, top, right, bottom }) {
    const origin = this.viewer.element.getBoundingClientRect();
    const corners = [new Point(left, top), new Point(right, bottom)].map((corner) =>
      this.viewer.viewport.pointFromPixel(corner.minus(new Point(origin.left, origin.top)), true).times(this.sheet.width),
    );
    const span = (values, most) => values.map((value) => Math.min(Math.max(value, 0), most)).sort((a, b) => a - b);
    const [x0, x1] = span(corners.map((corner) => corner.x), this.sheet.width);
    const [y0, y1] = span(corners.map((corner) => corner.y), this.sheet.height);
    return [x0, y0, x1, y1];
  }

  #tileSource() {
    const { size, overlap, pixelsPerPoint } = this.tiles;
    const { path, width, height } = this.sheet;
    const longest = Math.max(width, height) * pixelsPerPoint;
    const maxLevel = Math.ceil(Math.log2(longest));
    return {
      width: Math.floor(width * pixelsPerPoint),
      height: Math.floor(height * pixelsPerPoint),
      tileSize: size,
      tileOverlap: overlap,
      minLevel: Math.min(Math.log2(size), maxLevel),
      maxLevel,
      getTileUrl: (level, column, row) => `${location.pathname}/tiles/${path}/${maxLevel - level}/${column}/${row}.png`,
    };
  }

  #rect([x0, y0, x1, y1], across = 0, down = across) {
    return new Rect(x0 - across, y0 - down, x1 - x0 + 2 * across, y1 - y0 + 2 * down).times(1 / this.sheet.width);
  }

  #draw(atOnce) {
    if (!this.viewer.world.getItemCount()) return;
    const { viewport } = this.viewer;
    const { width, height, turn } = this.sheet;
    viewport.setRotation(turn, true);
    this.viewer.clearOverlays();
    for (const box of this.frames) {
      const element = document.createElement("div");
      element.className = box === this.focus ? "evidence current" : "evidence";
      this.viewer.addOverlay({ element, location: this.#rect(box, FRAME_GAP) });
    }
    const box = this.focus ?? [0, 0, width, height];
    const sideways = turn % 180 !== 0;
    const length = sideways ? box[3] - box[1] : box[2] - box[0];
    const narrowest = Math.min(NARROWEST_VIEW, viewport.getContainerSize().x * POINTS_PER_PIXEL);
    const beside = Math.max(MARGIN, (narrowest - length) / 2);
    viewport.fitBounds(sideways ? this.#rect(box, MARGIN, beside) : this.#rect(box, beside, MARGIN), atOnce);
  }
}
