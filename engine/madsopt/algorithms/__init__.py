"""Algorithms that run beside MADS or in its place. To the driver each is one more search."""

from typing import Any

from madsopt.searches.protocol import Search

ALGORITHMS: tuple[type[Search[Any]], ...] = ()
