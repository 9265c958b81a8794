"""What an admin says about a blackbox, and what is found in its image."""

import re
import shlex
from typing import Annotated, Any, NamedTuple, NotRequired

from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, field_validator
from typing_extensions import TypedDict

from madserve import limits
from madserve.service.schemas.replies import Next, Time
from madserve.service.schemas.requests import BlackboxName, Request

_LEAST_MEMORY = 6 * 2**20  # Docker refuses less
_SIZE = re.compile(r"(\d{1,18}(?:\.\d+)?) ?(?:([kmgt])i?)?b?", re.ASCII | re.IGNORECASE)
_NETWORK = re.compile(r"[A-Za-z0-9][A-Za-z0-9_.-]{0,99}")


def _bytes(size: object) -> object:
    if isinstance(size, str):
        if not (match := _SIZE.fullmatch(size.strip())):
            raise ValueError(f'expected bytes or a size such as "512m" or "2g", got {size!r:.80}')
        size = int(float(match[1]) * 1024 ** " kmgt".index((match[2] or " ").lower()))
    if isinstance(size, int | float) and size < _LEAST_MEMORY:
        raise ValueError(f'{size} bytes is under the least, 6m; give a unit, as in "512m"')
    return size


def _words(command: object) -> object:
    return shlex.split(command) if isinstance(command, str) else command


def _passable(text: str) -> str:
    if "\0" in text or text != text.encode(errors="replace").decode():
        raise ValueError("it holds a character that a program cannot be given")
    return text


Word = Annotated[str, Field(max_length=100_000), AfterValidator(_passable)]


class Registration(Request):
    """A container that evaluates points. The input file's path is appended to its command."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [{"name": "wing", "image": "wing:1", "command": ["/wing"], "memory": "4g"}]
        }
    )

    name: BlackboxName
    image: str = Field(
        max_length=500,
        pattern=r"^[A-Za-z0-9]+([_.:/@-]{1}[_-]*[A-Za-z0-9]+)*$",
        description="An image that the daemon has already. It is never pulled.",
    )
    command: Annotated[
        list[Word], BeforeValidator(_words, json_schema_input_type=list[str] | str)
    ] = Field(default=[], description="Words, run with no shell. By default, the image's CMD.")
    timeout: float = Field(
        default=86_400, gt=0, le=limits.LEASE_SECONDS, strict=True, description="In seconds."
    )
    memory: Annotated[
        int, Field(le=2**50), BeforeValidator(_bytes, json_schema_input_type=int | str)
    ] = Field(default=2**31, description='Bytes, or a size such as "512m".')
    cpus: float = Field(default=1, ge=0.01, le=4096, strict=True)
    processes: int = Field(default=512, ge=1, le=2**22, strict=True, description="With threads.")
    env: dict[Word, Word] = Field(default={}, description="Shown to admins alone.")
    network: bool | str = Field(default=False, description="true, or the name of a network.")
    simulator: dict[str, Any] | None = Field(
        default=None,
        description="In place of `command`, the keys of a simulator file, with `templates` as an "
        "object from each file's name to its text.",
    )

    def stored(self) -> dict[str, Any]:
        """The first release refuses a field that it does not know, even a null one."""
        return self.model_dump(exclude_none=True)

    @field_validator("env")
    @classmethod
    def _check_names(cls, env: dict[str, str]) -> dict[str, str]:
        if any(not name or "=" in name for name in env):
            raise ValueError("a variable's name cannot be empty or hold '='")
        return env

    @field_validator("network", mode="before")
    @classmethod
    def _check_network(cls, network: object) -> object:
        if isinstance(network, bool) or (isinstance(network, str) and _NETWORK.fullmatch(network)):
            return network
        raise ValueError(f"expected true, false or the name of a network, got {network!r:.80}")


class Image(NamedTuple):
    """An image's id, and what its configuration says."""

    id: str
    user: str
    working_directory: str
    entrypoint: list[str]
    command: list[str]


class Blackbox(TypedDict):
    """Runs use `image_id`, whatever the tag `image` has come to mean."""

    name: str
    image: str
    image_id: str
    command: list[str]
    timeout: float
    memory: int
    cpus: float
    processes: int
    env: NotRequired[dict[str, str]]
    network: bool | str
    simulator: NotRequired[dict[str, Any]]
    warnings: NotRequired[list[str]]
    created_at: Time


class BlackboxPage(TypedDict):
    items: list[Blackbox]
    next: Next
