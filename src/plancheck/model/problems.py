"""What can go wrong with input, said in one line that names the file and the cause."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Problem:
    """Something that was not read, or was repaired. The cause reads on from the name: "is empty"."""

    file: str
    cause: str
    page: int | None = None
    # Whether content may have been lost. While any was, no rule fails for silence.
    lost: bool = True

    def __str__(self) -> str:
        return f"{self.file}{f', page {self.page}' if self.page else ''}: {self.cause}"


class PlancheckError(Exception):
    """The call or its input could not be used. The message is meant for the user."""


class UnreadableFile(PlancheckError):
    def __init__(self, file: str, cause: str) -> None:
        super().__init__(file, cause)
        self.problem = Problem(file, cause)

    def __str__(self) -> str:
        return str(self.problem)


class CannotWrite(PlancheckError):
    """This computer's disk is at fault, and not the submittal."""
