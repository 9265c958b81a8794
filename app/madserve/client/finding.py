"""Find a run by its name, or by the start of its id."""

import re

from madserve.client.errors import ApiError, ClientError
from madserve.client.transport import Transport
from madserve.spelling import closest

_WHOLE_ID = re.compile(r"[0-9a-f]{16}")
# A shorter word could be a mistyped name that happens to begin an id.
_SHORTEST_START = 4
_MOST_LISTED = 5


def find_id(transport: Transport, word: str) -> str:
    """A name comes before the start of an id. Several runs that fit are an error."""
    if _WHOLE_ID.fullmatch(word):
        return word
    runs = [
        (run["id"], run["name"], run["status"], run["created_at"])
        for run in transport.pages("/runs", {"limit": "1000"})
    ]
    named = [run for run in runs if word and run[1] == word]
    fitting = named or [run for run in runs if word and run[0].startswith(word.lower())]
    if len(fitting) == 1 and (named or len(word) >= _SHORTEST_START):
        return str(fitting[0][0])
    if fitting:
        listing = "".join(f"\n  {'  '.join(run)}" for run in fitting[:_MOST_LISTED])
        found = f"fits {len(fitting)} runs" if len(fitting) > 1 else "is too short"
        raise ClientError(
            f"{word!r} {found}; give {_SHORTEST_START} or more of an id's characters:{listing}"
        )
    near = closest(word, (run[1] for run in runs))
    hint = f" Did you mean {near!r}?" if near else ""
    raise ApiError(404, {"detail": f"No run has the name or the id {word!r}.{hint}"})
