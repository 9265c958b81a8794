import pytest

from madserve.client import outages
from madserve.client.errors import OutageError


def test_jobs_that_share_a_watch_warn_once_of_an_outage(monkeypatch):
    warnings, now = [], [0.0]
    monkeypatch.setattr(outages.logger, "warning", lambda text, *of: warnings.append(text % of))
    monkeypatch.setattr(outages, "time", type("Clock", (), {"monotonic": lambda: now[0]}))
    watch = outages.OutageWatch(1)
    watch.note({"error": "no licence"})
    now[0] = 2.0
    with pytest.raises(OutageError, match="after 1 second of"):
        watch.check()
    watch.note({"error": "no licence"})
    assert len(warnings) == 1 and "for 1 second." in warnings[0]
    watch.note(None)
    watch.note({"error": "no licence"})
    assert len(warnings) == 2
