"""The shape of a sentence: its parts, and whether it affirms or denies what stands in each."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Literal

from plancheck.radio.language.lexicon import Hit
from plancheck.radio.language.tokens import BLANK, Token

Stance = Literal["affirmed", "negated", "conditional", "placeholder"]
# The most words in one item of a series such as "J-hooks, bridle rings or free air".
SERIES_ITEM_WORDS = 4
_FILLERS = frozenset({"be", "been", "to", "yet", "a", "an", "any", "currently", "fcc"})
# "Do not install the arrestor without a ground" expects an arrestor.
_PRECONDITIONS = frozenset({"without", "unless", "until", "befor", "prior"})
# After one of these, "switched off" tells of a test or a possibility, and not of the design.
_PASSING_STATES = frozenset(
    {"not", "never", "no", "can", "may", "if", "when", "whil", "with", "until", "befor", "after"}
)


def _takes_object(text: str, tokens: Sequence[Token], cue: range) -> bool:
    """Whether the cue is "not" with a verb in -ing, and more words follow."""
    verb = tokens[cue.stop - 1]
    is_followed = cue.stop < len(tokens) and tokens[cue.stop].stem.isalnum()
    is_active = text[verb.start : verb.end].lower().endswith("ing")
    return is_followed and is_active and tokens[cue.start].stem in ("not", "never")


class Structure:
    """Positions are token indexes. A part is an independent clause, and a piece its run between commas."""

    def __init__(self, text: str, tokens: Sequence[Token], hits: Sequence[Hit]) -> None:
        self.stems = [token.stem for token in tokens]
        self._cues: dict[str, list[range]] = defaultdict(list)
        for name, first, last in hits:
            if name.startswith("cue-"):
                self._cues[name.removeprefix("cue-")].append(range(first, last))
        self._cues["placeholder"] += [
            range(at, at + 1) for at, stem in enumerate(self.stems) if stem == BLANK
        ]
        if self.stems[-1:] == ["not"] and self.cues("verb", range(len(self.stems) - 2, len(self.stems))):
            # "The first is covered; the second is not."
            self._cues["denial"].append(range(len(self.stems) - 1, len(self.stems)))
        for cue in self._cues["refusal"]:
            self._sort_refusal(cue, text[tokens[cue.start].start : tokens[cue.start].end].lower())
        for cue in self._cues["disuse"]:
            self._sort_disuse(cue, text[tokens[cue.start].start : tokens[cue.start].end].lower())
        # "Not providing a sign" shares its stems with "not provided", but denies what follows.
        denials = (cue for cue in self._cues["denial"] if not _takes_object(text, tokens, cue))
        self._cues["denial"] = sorted(denials, key=lambda cue: cue.start)
        self._brackets = self._find_brackets()
        self.parts = self._find_parts()

    def cues(self, kind: str, within: range) -> list[range]:
        return [cue for cue in self._cues.get(kind, ()) if cue.start in within]

    def part(self, at: int) -> range:
        return next((part for part in self.parts if at in part), range(at, at + 1))

    def piece(self, at: int) -> range:
        part = self.part(at)
        commas = [index for index in part if self.stems[index] == "," and self._in_reach(index, at)]
        first = max((index + 1 for index in commas if index < at), default=part.start)
        return range(first, min((index for index in commas if index > at), default=part.stop))

    def stance(self, item: range) -> Stance:
        negations = self._negations_before(item) + self._denied_after(item)
        if negations % 2:
            return "negated"
        if self._is_conditional(item):
            return "conditional"
        return "placeholder" if self._is_left_open(item) else "affirmed"

    def denies(self, item: range, everywhere: bool) -> bool:
        """Whether it says that there is no such thing, and does not just forbid doing something to it."""
        if self.stance(item) != "negated":
            return False
        part = self.part(item.start)
        if everywhere and self.cues("place", range(item.stop, part.stop)):
            return False
        if self._denied_after(item):
            return True
        before = range(part.start, item.start)
        cues = [
            cue for kind in ("negation", "contrast", "prefix", "denial") for cue in self.cues(kind, before)
        ]
        cue = max(cues, key=lambda each: each.stop)
        between = range(cue.stop, item.start)
        if self.stems[cue.start] not in ("not", "never") or ":" in self.stems[cue.stop : item.start]:
            return not self.cues("verb", between)
        if _PRECONDITIONS.intersection(self.stems[item.stop : part.stop]):
            return False
        verb = next((at for at in between if self.stems[at] not in _FILLERS), None)
        return verb is None or bool(self.cues("having", range(verb, verb + 1)))

    def leads_negative(self, item: range) -> bool:
        """Whether it is the subject of a verb with "not", as in "plastic shall not be substituted"."""
        part = self.part(item.start)
        if self.cues("verb", range(part.start, item.start)) or self.cues(
            "command", range(part.start, item.start)
        ):
            return False
        goes_on = self.cues("verb", range(part.stop + 1, part.stop + 2)) and self.stems[part.stop] == "and"
        if goes_on and self.cues("denial", range(part.stop + 2, part.stop + 3)):
            return True
        verbs = self.cues("verb", range(item.stop, part.stop))
        return bool(verbs) and self.stems[verbs[0].stop : verbs[0].stop + 1] in (["not"], ["never"])

    def _sort_refusal(self, cue: range, word: str) -> None:
        before = self.stems[max(0, cue.start - 3) : cue.start]
        if not word.endswith(("ed", "en")) or set(before[-1:]) & {"has", "hav", "had", "we"}:
            self._cues["contrast"].append(cue)
        elif not set(before) & {"not", "never"}:
            self._cues["denial"].append(cue)

    def _sort_disuse(self, cue: range, word: str) -> None:
        before, is_participle = self.stems[: cue.start], word.endswith("ed")
        is_order = not before and self.stems[cue.start] != "bypass"
        if is_order or before[-1:] == ["we"] or before[-2:] in (["we", "will"], ["we", "hav"]):
            self._cues["contrast"].append(cue)
        elif is_participle and _PASSING_STATES.isdisjoint(before):
            self._cues["denial"].append(cue)

    def _find_brackets(self) -> list[range]:
        opened, closed = [], []
        for index, stem in enumerate(self.stems):
            if stem == "(":
                opened.append(index)
            elif stem == ")" and opened:
                closed.append(range(opened.pop(), index + 1))
        return closed

    def _in_reach(self, cue: int, at: int) -> bool:
        """A word in brackets says nothing of what is outside them."""
        return all(at in bracket for bracket in self._brackets if cue in bracket)

    def _find_parts(self) -> list[range]:
        size = len(self.stems)
        breaks = {index for index, stem in enumerate(self.stems) if stem in (";", ".")}
        breaks |= {cue.start for cue in self._cues.get("break", ())}
        breaks = {index for index in breaks if self._in_reach(index, -1)}
        parts, first = [], 0
        for stop in sorted(breaks | {size}):
            for index in range(first + 1, stop):
                if self._joins_clauses(first, index, stop):
                    parts.append(range(first, index))
                    first = index
            parts.append(range(first, stop))
            first = stop
        return [part for part in parts if part]

    def _joins_clauses(self, first: int, index: int, stop: int) -> bool:
        """Whether this "and", comma or dash has a clause of its own on each side."""
        if self.stems[index] not in ("and", ",", "-") or not self._in_reach(index, -1):
            return False
        before = range(first, index)
        following = next((at for at in range(index + 1, stop) if self.stems[at] in (",", "-")), stop)
        if commands := self.cues("command", range(index + 1, min(index + 2, stop))):
            # "Furnish, install or operate" is one command.
            is_series = self.stems[commands[0].stop : commands[0].stop + 1] in (["or"], [","], ["nor"])
            return not is_series and not self.cues("command", range(index - 1, index))
        if self.stems[index] == "-":
            return bool(self.cues("denial", before) or self.cues("negation", range(first, first + 2)))
        if not (self.cues("verb", before) or self.cues("denial", before) or self.cues("command", before)):
            return False
        if self.cues("condition", range(first, first + 2)) and self.stems[index] == "and":
            return False
        verbs = self.cues("verb", range(index + 1, following))
        return bool(verbs) and not self.cues("relative", range(index, verbs[0].start))

    def _negations_before(self, item: range) -> int:
        part = self.part(item.start)
        count = sum(cue.stop == item.start for cue in self.cues("prefix", part))
        before = range(part.start, item.start)
        negations = [cue for cue in self.cues("negation", before) if self._reaches(cue, item.start)]
        if self.cues("bound", before):
            # In "shall not exceed 5 dB, nor 3 dB outside", the "nor" repeats the limit.
            negations = [cue for cue in negations if self.stems[cue.start] != "nor"]
        contrasts = [
            cue for cue in self.cues("contrast", before) if self._reaches(cue, item.start, brief=True)
        ]
        labels = [cue for cue in self.cues("denial", before) if ":" in self.stems[cue.stop : item.start]]
        if len(negations) > 1 and self.cues("relative", range(negations[0].stop, negations[-1].start)):
            # "No cable that is not plenum rated".
            count += 1
        return count + bool(negations or self._heads_list(labels, item.start)) + bool(contrasts)

    def _heads_list(self, denials: list[range], at: int) -> bool:
        """As in "Not permitted: J-hooks"."""
        return any(self._in_reach(cue.start, at) and "," not in self.stems[cue.stop :][:1] for cue in denials)

    def _reaches(self, cue: range, at: int, brief: bool = False) -> bool:
        if cue.stop > at or not self._in_reach(cue.start, at):
            return False
        between = range(cue.stop, at)
        if self.cues("scope-end", between):
            return False
        stems = self.stems[cue.stop : at]
        of_a_noun = brief or self.stems[cue.start] in ("no", "without")
        opens = cue.start <= self.part(at).start + 1 and not brief
        if of_a_noun and not opens and (self.cues("verb", between) or self.cues("noun-end", between)):
            return False
        if (self.stems[cue.stop - 1] == "from" and "to" in stems) or {"substitut", "for"} <= set(stems):
            return False
        if "-" in stems or (":" in stems and of_a_noun):
            return False
        return "," not in stems or self._is_series(cue.stop + stems.index(","), at)

    def _is_series(self, comma: int, at: int) -> bool:
        """Whether the items from this comma on are short ones that end in "or" or "and"."""
        words = 0
        for index in range(comma + 1, self.part(at).stop):
            if self.stems[index] in ("or", "nor", "and"):
                return index > comma + 1 or self.stems[index] != "and"
            words = 0 if self.stems[index] == "," else words + 1
            if words > SERIES_ITEM_WORDS:
                break
        return False

    def _denied_after(self, item: range) -> bool:
        part = self.part(item.start)
        for cue in self.cues("denial", range(item.stop, part.stop)):
            between = range(item.stop, cue.start)
            stems = [self.stems[index] for index in between if self._in_reach(index, item.start)]
            bracket = next(
                (each for each in self._brackets if cue.start in each and item.start not in each), None
            )
            if bracket and (cue.start > bracket.start + 1 or bracket.start > item.stop + 2):
                continue
            if not self._in_reach(item.start, cue.start) and len(between) > SERIES_ITEM_WORDS:
                continue
            has_verb = self.cues("verb", range(max(item.stop, cue.start - 3), cue.start + 1))
            if ("," in stems[:-1] and not has_verb) or self._is_aside(between):
                continue
            earlier = range(part.start, item.start)
            # A second negative only repeats the first, unless the first is in a clause of its own.
            if (self.cues("negation", earlier) and not self.cues("relative", earlier)) or stems.count(
                ":"
            ) > 1:
                continue
            return True
        return False

    def _is_aside(self, between: range) -> bool:
        """Whether a ", which ..." in this stretch is about a later noun than the one before the stretch."""
        relatives = self.cues("relative", between)
        return any(self.stems[cue.start - 1] == "," and cue.start > between.start + 2 for cue in relatives)

    def _is_conditional(self, item: range) -> bool:
        if self.cues("future", range(item.start - 2, item.start)):
            return True
        part, piece = self.part(item.start), self.piece(item.start)
        if self._is_precondition(item):
            return False
        if any(self._in_reach(cue.start, item.start) for cue in self.cues("option", part)):
            return True
        leading = self.cues("condition", range(piece.start, item.start))
        leading = [cue for cue in leading if not self.cues("consequence", range(cue.stop, item.start))]
        trailing = self.cues("proviso", range(piece.start, min(piece.stop + 2, part.stop)))
        return any(self._in_reach(cue.start, item.start) for cue in leading) or bool(trailing)

    def _is_precondition(self, item: range) -> bool:
        """ "Not to be installed unless certified" calls for the certificate."""
        before = range(self.part(item.start).start, item.start)
        conditions = [cue for cue in self.cues("condition", before) if self.stems[cue.start] == "unless"]
        return any(self.cues("negation", range(before.start, cue.start)) for cue in conditions)

    def _is_left_open(self, item: range) -> bool:
        part, piece = self.part(item.start), self.piece(item.start)
        stop = part.stop if self.cues("verb", range(item.stop, part.stop)) else piece.stop
        for cue in self.cues("placeholder", range(piece.start, stop)):
            # "Annunciator, location TBD" leaves only the location open.
            if not self.cues("detail", range(item.stop, cue.start)):
                return True
        return self.stems[-1] == ":" and piece.stop == len(self.stems)
