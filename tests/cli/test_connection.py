"""The exit code that follows from how a run ended."""

import pytest
import typer

from madserve.cli.connection import fail_if_run_failed
from madserve.client.records import read_stop_reason


@pytest.mark.parametrize(
    "said",
    [
        {"message": "In any words.", "after_failures": True},
        {"message": "The budget is spent. Every evaluation failed."},
    ],
    ids=["by its field", "as release 0.1.0 stored it"],
)
def test_a_run_that_ended_in_failures_fails_the_command(said):
    with pytest.raises(typer.Exit) as ending:
        fail_if_run_failed("finished", read_stop_reason({"code": "max_bb_eval", **said}))
    assert ending.value.exit_code == 1
