"""The check of an image, when a blackbox is registered."""

from docker.errors import APIError

from madserve.blackbox.protocol import SetupError
from madserve.containers.daemon import Daemon
from madserve.errors import ConflictError, InvalidError, UnavailableError
from madserve.service.schemas.registration import Image


def inspect_image(daemon: Daemon, name: str) -> Image:
    try:
        with daemon.calling() as api:
            found = api.inspect_image(name)  # type: ignore[no-untyped-call]
    except SetupError as error:
        if daemon.address is None:
            raise ConflictError(f"The image cannot be checked: {error}.") from error
        refusal = error.__cause__
        if not isinstance(refusal, APIError):
            raise UnavailableError(f"The image cannot be checked: {error}.") from error
        reason = f"{daemon} has no image {name!r}; build or pull it there first"
        is_missing = refusal.status_code == 404
        raise InvalidError(reason if is_missing else str(error), field="image") from error
    configuration = found.get("Config") or {}
    return Image(
        id=found["Id"],
        user=configuration.get("User") or "",
        working_directory=configuration.get("WorkingDir") or "",
        entrypoint=configuration.get("Entrypoint") or [],
        command=configuration.get("Cmd") or [],
    )
