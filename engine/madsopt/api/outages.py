"""The part of `Optimizer` by which a caller with a clock waits out an outage."""

from madsopt.records import RUN, Outage, StopCode, StopReason
from madsopt.strategy.run import Run


class Outages:
    _run: Run

    @property
    def outages(self) -> list[Outage]:
        """Who gets only controls, each time that `allow_control` gives leave."""
        return self._run.controls.outages

    @property
    def unconfirmed(self) -> set[int]:
        """The ids of the failures that an outage may yet void."""
        return self._run.controls.unconfirmed

    def allow_control(self, source: str | None = None) -> None:
        """Lets one more control go out in this outage, or in each."""
        self._run.controls.allow(source)

    def distrusts(self, worker: str | None = None, host: str | None = None) -> bool:
        """Whether a point that another gave back is to be kept from this asker."""
        controls = self._run.controls
        is_tested = controls.distrusts(worker, host) or controls.due(worker, host) is not None
        # With no room for a control, only such a point can show that it works.
        return is_tested and self._run.setting.budget.left > 0 and not self._run.state.stop_reason

    def _halt(self) -> StopReason | None:
        if not self._run.controls.is_halted:
            return None
        error = next(outage.error for outage in self.outages if outage.source == RUN)
        message = (
            "The simulator fails on points that worked before. Those failures are refunded, and "
            "the run can go on once it is mended."
        )
        message += f" The last said: {error}" if error else ""
        return StopReason(StopCode.OUTAGE, message, after_failures=True)
