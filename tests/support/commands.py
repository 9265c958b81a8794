"""What commands print."""

import json

from tests.support.folders import madserve


def as_json(*arguments):
    return json.loads(madserve(*arguments, "--json").stdout)
