"""What shows on the printed page: inside its clip, and not under something opaque."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray

from plancheck.model.geometry import Box
from plancheck.model.linework import NO_PAINT, Linework
from plancheck.reading.pdf.paths import PaintedPaths
from plancheck.reading.pdf.trace import PlacedImage, Trace

WHITE = 0xFFFFFF
# Linework that runs along the edge of its clip still shows, by half its width.
CLIP_MARGIN = 0.3
# A mask that hides lettering is at least this large both ways, in points.
SMALLEST_MASK = 4.0
# Comparing this many boxes pair by pair is quicker than building an index.
FEW_PAIRS = 1_000_000

Numbers = NDArray[np.floating]
Flags = NDArray[np.bool_]


class Visibility:
    def __init__(self, trace: Trace, paths: PaintedPaths, page: Box) -> None:
        self.trace, self.paths = trace, paths
        self._areas: dict[int, shapely.Geometry] = {}
        boxes = [page]
        # For each clip, the paths that cut it to something other than a box.
        self.cutters: list[tuple[int, ...]] = [()]
        for clip in trace.clips[1:]:
            box, cutters = boxes[clip.parent], self.cutters[clip.parent]
            if clip.path is not None:
                bounds, is_box = self._bounds(clip.path)
                box = _common(box, bounds)
                cutters = cutters if is_box else (*cutters, clip.path)
            boxes.append(box)
            self.cutters.append(cutters)
        self.clip_boxes = np.array(boxes, np.float32)

    @cached_property
    def image_boxes(self) -> NDArray[np.float64]:
        """For each image, the box of the part that its clip leaves."""
        matrices = np.array([image.matrix for image in self.trace.images]).reshape(-1, 3, 2)
        windows = self.clip_boxes[[image.clip for image in self.trace.images]]
        low = np.maximum(matrices[:, 2] + np.minimum(matrices[:, :2], 0).sum(axis=1), windows[:, :2])
        high = np.minimum(matrices[:, 2] + np.maximum(matrices[:, :2], 0).sum(axis=1), windows[:, 2:])
        return np.hstack([low, np.maximum(low, high)])

    def within_clip(self, x: Numbers, y: Numbers, clips: NDArray[np.intp]) -> Flags:
        left, top, right, bottom = self.clip_boxes[clips].T
        inside: Flags = (x >= left) & (x <= right) & (y >= top) & (y <= bottom)
        for rows, area in self._cut_groups(clips):
            inside[rows] &= shapely.intersects_xy(area, x[rows], y[rows])
        return inside

    def covered(self, boxes: Numbers, order: NDArray[np.intp], under_pictures: bool = True) -> Flags:
        """Which boxes lie wholly under an opaque fill or picture that was painted after them."""
        hidden = np.zeros(len(boxes), np.bool_)
        runs = self.paths.runs
        large = (runs.boxes[:, 2:] - runs.boxes[:, :2] >= SMALLEST_MASK).all(axis=1)
        masks = np.flatnonzero(large & self.paths.opaque[runs.shape])
        rows, over = _under(boxes, order, runs.boxes[masks], runs.shape[masks] + 1)
        for path, places in _grouped(runs.shape[masks[over]]):
            own = rows[places]
            area, clips = self._area(path), np.full(len(own), self.paths.clip[path])
            under = np.ones(len(own), np.bool_)
            for x, y in (boxes[own, :2].T, boxes[own, 2:].T, (boxes[own, :2] + boxes[own, 2:]).T / 2):
                under &= shapely.intersects_xy(area, x, y) & self.within_clip(x, y, clips)
            hidden[own[under]] = True
        if under_pictures and self.trace.images:
            solid = np.array([self._is_solid(image) for image in self.trace.images])
            painted = np.array([image.order for image in self.trace.images])
            hidden[_under(boxes, order, self.image_boxes[solid], painted[solid])[0]] = True
        return hidden

    def unseen(self, paths: Linework) -> Flags:
        """Which of these paths are covered, or are white on bare paper."""
        hidden = self.covered(paths.boxes, paths.shape.astype(np.intp) + 1)
        white = np.flatnonzero(np.maximum(paths.fill, paths.stroke) == WHITE)
        if len(white):
            hidden[white] |= ~self.on_color(*((paths.boxes[white, :2] + paths.boxes[white, 2:]).T / 2))
        return hidden

    def on_color(self, x: Numbers, y: Numbers) -> Flags:
        """Which points may have something other than bare paper behind them."""
        runs = self.paths.runs
        tinted = (runs.fill != NO_PAINT) & (runs.fill != WHITE)
        broad = (runs.stroke != NO_PAINT) & (runs.width >= SMALLEST_MASK)
        grounds = [
            runs.boxes[tinted],
            runs.boxes[broad] + np.outer(runs.width[broad] / 2, [-1, -1, 1, 1]),
            self.clip_boxes[self.trace.shaded],
            self.image_boxes,
        ]
        tree = shapely.STRtree(shapely.box(*np.concatenate(grounds).T))
        found = np.zeros(len(x), np.bool_)
        found[tree.query(shapely.points(x, y))[0]] = True
        return found

    @cached_property
    def linework(self) -> Linework:
        """The painted paths, cut to their clips."""
        runs = self.paths.runs
        runs = runs.take(np.flatnonzero((runs.stroke != NO_PAINT) | (runs.fill != NO_PAINT)))
        runs = _merge_outlined_fills(runs)
        clips = self.paths.clip[runs.shape]
        windows = self.clip_boxes[clips] + np.array([-1, -1, 1, 1], np.float32) * CLIP_MARGIN
        whole = _inside(runs.boxes, windows)
        is_cut = np.array([bool(cutters) for cutters in self.cutters])[clips]
        if whole.all() and not is_cut.any():
            return runs
        segments, shown = runs.segments.copy(), np.ones(len(runs.segments), np.bool_)
        beyond = (runs.boxes[:, 2:] < windows[:, :2]) | (runs.boxes[:, :2] > windows[:, 2:])
        outside = beyond[:, 0] | beyond[:, 1]
        outside |= (windows[:, 2:] - windows[:, :2] <= 2 * CLIP_MARGIN).any(axis=1)
        filled = runs.fill != NO_PAINT
        # A fill stays closed: its outline is pressed against the window instead of being cut there.
        rows = np.flatnonzero((~whole & filled & ~outside)[runs.owners])
        bounds = windows[runs.owners[rows]]
        segments[rows] = np.clip(segments[rows], bounds[:, [0, 1, 0, 1]], bounds[:, [2, 3, 2, 3]])
        rows = np.flatnonzero((~whole & ~filled & ~outside)[runs.owners])
        segments[rows], shown[rows] = _cut_to_windows(segments[rows], windows[runs.owners[rows]])
        shown &= ~outside[runs.owners]
        rows = np.flatnonzero(is_cut[runs.owners] & shown)
        shown[rows] = self._reach_clip(segments[rows], clips[runs.owners[rows]])
        shown |= (filled & (np.bincount(runs.owners, shown, len(runs)) > 0))[runs.owners]
        return _reconnected(runs, segments, shown)

    def _reach_clip(self, segments: NDArray[np.float32], clips: NDArray[np.intp]) -> Flags:
        """Which segments have an end or their middle inside a clip that is not a box."""
        samples = np.stack([segments[:, :2], segments[:, 2:], (segments[:, :2] + segments[:, 2:]) / 2], 1)
        reached = np.ones(len(segments), np.bool_)
        for rows, area in self._cut_groups(clips):
            reached[rows] &= shapely.intersects_xy(area, samples[rows, :, 0], samples[rows, :, 1]).any(axis=1)
        return reached

    def _cut_groups(self, clips: NDArray[np.intp]) -> Iterator[tuple[NDArray[np.intp], shapely.Geometry]]:
        for clip, rows in _grouped(clips) if any(self.cutters) else ():
            for path in self.cutters[clip]:
                yield rows, self._area(path)

    def _is_solid(self, image: PlacedImage) -> bool:
        """Whether a picture hides all of its box."""
        is_level = image.matrix[1] == image.matrix[2] == 0 or image.matrix[0] == image.matrix[3] == 0
        return image.opaque and is_level and not self.cutters[image.clip]

    def _bounds(self, path: int) -> tuple[Box, bool]:
        """A clipping path's box, and whether the path is that box."""
        runs, found = self.paths.runs, self.paths.runs_of(path)
        if not found:
            return Box(0, 0, 0, 0), True
        segments = runs.segments[runs.starts[found.start] : runs.starts[found.stop]]
        box = Box(*segments[:, :2].min(axis=0).tolist(), *segments[:, :2].max(axis=0).tolist())
        return box, len(segments) == 4 and bool((segments[:, :2] == segments[:, 2:]).any(axis=1).all())

    def _area(self, path: int) -> shapely.Geometry:
        """What a path encloses. A ring that lies wholly inside the others is a hole."""
        if path not in self._areas:
            rings = [self.paths.runs.path(run)[:, :2] for run in self.paths.runs_of(path)]
            parts = [
                shapely.make_valid(shapely.Polygon(ring), method="structure")
                for ring in rings
                if len(ring) > 2
            ]
            self._areas[path] = _with_holes(parts)
            shapely.prepare(self._areas[path])
        return self._areas[path]


def _grouped(keys: NDArray[np.integer]) -> Iterator[tuple[int, NDArray[np.intp]]]:
    """Each distinct key, with the places that hold it."""
    order = np.argsort(keys, kind="stable")
    for places in np.split(order, np.flatnonzero(np.diff(keys[order])) + 1) if len(keys) else ():
        yield int(keys[places[0]]), places


def _under(
    boxes: Numbers, order: NDArray[np.intp], covers: Numbers, cover_order: NDArray[np.integer]
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The pairs of a box and a cover that came later and whose own box holds it."""
    early = np.flatnonzero(order < cover_order.max(initial=0))
    if len(early) * len(covers) < FEW_PAIRS:
        x, y = boxes[early, :1], boxes[early, 1:2]
        rows, over = np.nonzero(
            (x >= covers[:, 0]) & (x <= covers[:, 2]) & (y >= covers[:, 1]) & (y <= covers[:, 3])
        )
    else:
        rows, over = shapely.STRtree(np.asarray(shapely.box(*covers.T))).query(
            shapely.points(boxes[early, :2])
        )
    rows = early[rows]
    under = (order[rows] < cover_order[over]) & _inside(boxes[rows], covers[over])
    return rows[under], over[under]


def _with_holes(parts: Sequence[shapely.Geometry]) -> shapely.Geometry:
    if len(parts) < 2:
        return parts[0] if parts else shapely.Polygon()
    shapes = np.array(parts, dtype=object)
    inner, outer = shapely.STRtree(parts).query(shapes, predicate="within")
    areas = shapely.area(shapes)
    is_hole = np.bincount(inner[areas[inner] < areas[outer]], minlength=len(parts)) % 2 == 1
    solid, holes = shapely.union_all(shapes[~is_hole]), shapely.union_all(shapes[is_hole])
    return shapely.difference(solid, holes) if is_hole.any() else solid


def _common(one: Box, other: Box) -> Box:
    left, top = max(one.x0, other.x0), max(one.y0, other.y0)
    return Box(left, top, max(min(one.x1, other.x1), left), max(min(one.y1, other.y1), top))


def _inside(boxes: Numbers, frames: Numbers) -> Flags:
    return np.asarray(((boxes[:, :2] >= frames[..., :2]) & (boxes[:, 2:] <= frames[..., 2:])).all(axis=1))


def _merge_outlined_fills(runs: Linework) -> Linework:
    """A path that is filled and then stroked comes as two. Make it one, with both colors."""
    if not len(runs):
        return runs
    firsts = np.flatnonzero(np.diff(runs.shape, prepend=-1))
    sizes = np.diff(firsts, append=len(runs))
    twin = np.minimum(np.arange(len(runs)) + np.repeat(sizes, sizes), len(runs) - 1)
    counts = np.diff(runs.starts)
    same = (runs.fill != NO_PAINT) & (runs.stroke[twin] != NO_PAINT) & (runs.shape[twin] == runs.shape + 1)
    same &= (runs.boxes == runs.boxes[twin]).all(axis=1) & (np.abs(counts - counts[twin]) <= 1)
    runs.stroke[same], runs.width[same] = runs.stroke[twin[same]], runs.width[twin[same]]
    return runs.take(np.delete(np.arange(len(runs)), twin[same])) if same.any() else runs


def _cut_to_windows(segments: NDArray[np.float32], windows: Numbers) -> tuple[NDArray[np.float32], Flags]:
    """Liang and Barsky's clipping: each segment's part inside its window, and whether there is one."""
    start, end = segments[:, :2].astype(np.float64), segments[:, 2:].astype(np.float64)
    step = np.where(end == start, 1e-12, end - start)
    near, far = (windows[:, :2] - start) / step, (windows[:, 2:] - start) / step
    enters = np.minimum(near, far).max(axis=1, initial=0.0)[:, None]
    leaves = np.maximum(near, far).min(axis=1, initial=1.0)[:, None]
    cut = np.hstack([start + enters * (end - start), start + leaves * (end - start)])
    return cut.astype(np.float32), (enters < leaves)[:, 0]


def _reconnected(runs: Linework, segments: NDArray[np.float32], shown: Flags) -> Linework:
    """The shown segments, with a new path wherever clipping broke one."""
    segments, owners = segments[shown], runs.owners[shown]
    opens = np.diff(owners, prepend=-1) != 0
    opens[1:] |= (segments[1:, :2] != segments[:-1, 2:]).any(axis=1)
    kept = owners[opens]
    starts = np.append(np.flatnonzero(opens), len(segments)).astype(np.int32)
    return Linework(segments, starts, runs.stroke[kept], runs.fill[kept], runs.width[kept], runs.shape[kept])
