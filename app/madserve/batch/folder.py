"""A parameter file, and the files beside it that it names."""

from pathlib import Path
from typing import Any

from madserve.problem_file import load_document
from madsopt import ParameterError, Problem
from madsopt.formats import read_problem
from madsopt.formats.text import decode_text


class ProblemFolder:
    """Names in the parameter file are relative to its folder, wherever the command is run."""

    def __init__(self, file: Path) -> None:
        self.file = file
        self.path = file.absolute().parent
        self.side_files: dict[str, bytes] = {}

    def __truediv__(self, name: str) -> Path:
        return self.path / name.removeprefix("$")

    def document(self) -> dict[str, Any] | None:
        """The run document, if the file is one and not NOMAD text."""
        return load_document(self.file)

    def read_problem(self) -> Problem:
        """Also notes in `side_files` what had to be read for it."""
        document = self.document()
        if document is None:
            return read_problem(self._text(), read_file=self.read_file)
        document.pop("evaluator", None)  # the service's concern
        return read_problem(document, read_file=self.read_file)

    def draws_seed(self, seed: int) -> bool:
        """Whether the file, which once gave this seed, has SEED DIFF and so gives another now."""
        return self.read_problem().parameters.seed != seed

    def read_file(self, name: str) -> bytes | None:
        try:
            self.side_files[name] = (self / name).read_bytes()
        except FileNotFoundError:
            return None
        except (OSError, ValueError) as error:
            raise ParameterError(f"cannot read {name}: {error}") from error
        return self.side_files[name]

    def _text(self) -> str:
        try:
            return decode_text(self.file.read_bytes())
        except OSError as error:
            raise ParameterError(f"cannot read the file: {error.strerror}") from error
