"""What the engine raises."""


class ParameterError(ValueError):
    """A problem or a parameter that cannot be used. `field` and `line` say where."""

    def __init__(self, reason: str, *, field: str | None = None, line: int | None = None) -> None:
        place = [f"line {line}"] if line is not None else []
        place += [field] if field else []
        super().__init__(": ".join([*place, reason]))
        self.reason = reason
        self.field = field
        self.line = line


class ResultError(ValueError):
    """A result that cannot be accepted: an unknown trial, or outputs of the wrong shape."""


class SnapshotError(ValueError):
    """A snapshot that is damaged, comes from a newer release, or does not match its history."""
