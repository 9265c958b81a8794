"""What an operator can set, from MADSERVE_* environment variables."""

import ipaddress
import os
import re
from functools import cached_property
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import AliasChoices, Field, SecretStr, field_validator, model_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

_OWN_PATHS = ("v1", "docs", "dashboard", "openapi.json", "healthz", "readyz", "metrics")


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="MADSERVE_", env_ignore_empty=True)

    host: str = "127.0.0.1"
    port: int = Field(8000, ge=0, le=65535)
    root_path: str = ""
    data_dir: Path = Path("madserve-data")
    database_url: SecretStr | None = None
    broker_url: SecretStr | None = None
    database_connections: int = Field(8, ge=1)
    engine_cache_mb: int = Field(200, ge=0)
    docker_host: str | None = Field(
        None, validation_alias=AliasChoices("MADSERVE_DOCKER_HOST", "DOCKER_HOST")
    )
    container_slots: int = Field(max(8, os.cpu_count() or 1), ge=1)
    max_body_mb: int = Field(32, ge=1)
    allowed_hosts: Annotated[tuple[str, ...], NoDecode] = ()
    log_level: Literal["debug", "info", "warning", "error"] = "info"
    log_format: Literal["auto", "json", "text"] = "auto"

    @field_validator("allowed_hosts", mode="before")
    @classmethod
    def _split_on_commas(cls, value: object) -> object:
        return value.lower().replace(",", " ").split() if isinstance(value, str) else value

    @field_validator("root_path")
    @classmethod
    def _check_root_path(cls, value: str) -> str:
        path = value.rstrip("/")
        if not re.fullmatch(r"(/(?!\.\.?(/|$))[\w.~@+:-]+)*", path, re.ASCII):
            raise ValueError("give a plain path that starts with a slash, such as /madserve")
        if path and (first := path.split("/")[1]) in _OWN_PATHS:
            raise ValueError(f"/{first} is one of the service's own paths")
        return path

    @field_validator("log_level", "log_format", mode="before")
    @classmethod
    def _ignore_case(cls, value: object) -> object:
        return value.lower() if isinstance(value, str) else value

    @model_validator(mode="after")
    def _check_cluster(self) -> Self:
        if self.broker_url is None:
            return self
        if not self.broker_url.get_secret_value().startswith(("redis://", "rediss://")):
            raise ValueError("MADSERVE_BROKER_URL must start with redis:// or rediss://")
        if not str(self.database).startswith("postgres"):
            raise ValueError("MADSERVE_BROKER_URL needs a PostgreSQL MADSERVE_DATABASE_URL too")
        return self

    @cached_property
    def is_local(self) -> bool:
        return is_loopback(self.host)

    @property
    def database(self) -> str | Path:
        """A URL, or the path of the embedded database."""
        if self.database_url is not None:
            return self.database_url.get_secret_value()
        return self.data_dir.resolve() / "madserve.db"
