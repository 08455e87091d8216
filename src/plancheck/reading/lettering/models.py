"""RapidOCR's two networks, run straight from the files in its wheel. Nothing is downloaded."""

import importlib.util
import string
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from plancheck.model.problems import PlancheckError

LINE_HEIGHT_PX = 48
STEP_PX = 8
ALPHABET = string.ascii_letters + string.digits + string.punctuation + " °±×÷≤≥Ω½¼¾²³µ§©®™•Øéñ–—"
# The network knows 18,000 characters. These count towards their plain twins, and the rest towards nothing.
TWINS = dict(
    zip(
        "‘’′“”″−－（），：；．／％＝＋＃·ΑΒΕΗΙΚΜΝΟΡΤΧμøΦ",
        "'''\"\"\"--(),:;./%=+#•ABEHIKMNOPTXµØØ",
        strict=True,
    )
)

Pixels = NDArray[np.uint8]


class Character(NamedTuple):
    text: str
    # Where in the picture it was seen, in pixels from the left.
    place: float
    probability: float
    runner_up: str = ""


def recognise(picture: Pixels) -> list[Character]:
    """The characters in a gray picture of one upright line, LINE_HEIGHT_PX high. Spaces are among them."""
    network, columns, firsts, letters = _recogniser()
    scaled = picture.astype(np.float32) / 127.5 - 1
    output = network.run(None, {"x": np.repeat(scaled[None, None], 3, axis=1)})[0][0]
    odds = np.add.reduceat(output[:, columns], firsts, axis=1)
    ranked = np.argsort(-odds, axis=1)[:, :3]
    best = ranked[:, 0]
    starts = np.flatnonzero(np.diff(best, prepend=-1))
    characters = []
    for first, last in zip(starts.tolist(), [*starts[1:].tolist(), len(best)], strict=True):
        if letter := best[first]:
            peak = first + int(odds[first:last, letter].argmax())
            place = (first + last) / 2 * picture.shape[1] / len(best)
            # Doubt over which step a character falls in is no doubt over the character.
            sure = odds[peak, letter] / max(1 - odds[peak, 0], 1e-6)
            second = letters[ranked[peak, 1] or ranked[peak, 2]]
            characters.append(Character(letters[letter], place, min(float(sure), 1.0), second))
    return characters


def text_map(picture: Pixels) -> NDArray[np.float32]:
    """For each pixel of a gray picture, the odds that it lies in the core of a line of text."""
    height, width = picture.shape
    padded = np.pad(picture, ((0, -height % 32), (0, -width % 32)), constant_values=255)
    scaled = padded.astype(np.float32) / 127.5 - 1
    output = _network("det").run(None, {"x": np.repeat(scaled[None, None], 3, axis=1)})[0]
    return np.asarray(output[0, 0, :height, :width], np.float32)


@cache
def _recogniser() -> tuple[Any, NDArray[np.intp], NDArray[np.intp], list[str]]:
    """The network, its output columns in the order of `letters`, and where each letter's columns start."""
    network = _network("rec")
    known = ["", *network.get_modelmeta().custom_metadata_map["character"].splitlines(), " "]
    wanted = {"", *ALPHABET}
    pairs = sorted(
        (TWINS.get(text, text), column)
        for column, text in enumerate(known)
        if TWINS.get(text, text) in wanted
    )
    letters, firsts = np.unique([text for text, _ in pairs], return_index=True)
    return network, np.array([column for _, column in pairs]), firsts, letters.tolist()


@cache
def _network(job: str) -> Any:
    import onnxruntime

    # Importing rapidocr itself takes most of a second, and only its files are needed.
    package = importlib.util.find_spec("rapidocr")
    files = (
        sorted(Path(package.origin).parent.glob(f"models/*_{job}_*.onnx"))
        if package and package.origin
        else []
    )
    if not files:
        raise PlancheckError(
            "RapidOCR's models are missing, so lettering cannot be read. Install plancheck again."
        )
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    # Pages are spread over processes, so more threads would only compete.
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.log_severity_level = 4
    options.enable_mem_pattern = False
    options.enable_cpu_mem_arena = job == "rec"
    return onnxruntime.InferenceSession(str(files[-1]), options, providers=["CPUExecutionProvider"])
