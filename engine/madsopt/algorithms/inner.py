"""What a descent inside a search works with."""

from dataclasses import replace
from typing import Any

from madsopt.context import Context, Setting
from madsopt.problem.parameters import QueueOrder
from madsopt.searches.protocol import Search


def inner_setting(context: Context, searches: tuple[type[Search[Any]], ...]) -> Setting:
    """The run's setting, less what only makes sense once in a run."""
    order = context.parameters.eval_queue_sort
    parameters = replace(
        context.parameters,
        lh_search=(0, 0),
        eval_queue_sort=QueueOrder.QUADRATIC_MODEL if order is QueueOrder.SURROGATE else order,
    )
    return replace(context.setting, parameters=parameters, searches=searches)
