"""Why the service refuses a call. The API gives each kind its HTTP status."""


class ServiceError(Exception):
    """A refusal whose message is fit to show to the caller."""


class InvalidError(ServiceError):
    def __init__(self, reason: str, *, field: str | None = None, line: int | None = None) -> None:
        place = [f"line {line}"] if line is not None else []
        super().__init__(": ".join([*place, *([field] if field else []), reason]))
        self.field = field
        self.line = line


class UnauthenticatedError(ServiceError):
    pass


class ForbiddenError(ServiceError):
    pass


class NotFoundError(ServiceError):
    pass


class ConflictError(ServiceError):
    pass


class UnavailableError(ServiceError):
    """The database, or another part, cannot be reached. The call may be repeated."""


class SetupError(ServiceError):
    """The process cannot start as it is configured."""
