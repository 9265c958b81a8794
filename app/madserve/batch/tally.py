"""What each result meant for the run, and the counts of that."""

from collections import Counter
from dataclasses import dataclass

from madsopt import Assessor, Evaluation, Optimizer, Parameters, Trial
from madsopt.formats.stats import Stats


@dataclass(frozen=True)
class Circumstances:
    """How a trial came to be evaluated. `slot` numbers the parallel jobs from 0."""

    trial: Trial
    block_size: int
    slot: int
    elapsed: float


@dataclass(frozen=True)
class Verdict:
    evaluation: Evaluation
    feasible: bool
    success: bool
    phase_one: bool
    stats: Stats

    def is_shown(self, parameters: Parameters) -> bool:
        """Whether the display and the stats file get a line for it."""
        if self.evaluation.kind is not parameters.kind_minimized:
            return False
        if parameters.display_all_eval:
            return True
        return (
            not self.evaluation.failed
            and (self.feasible or self.phase_one or parameters.display_infeasible)
            and (self.success or parameters.display_unsuccessful)
        )


class Tally:
    """Feasible and infeasible points are counted over the whole run; steps, over this call."""

    def __init__(self, optimizer: Optimizer) -> None:
        self._optimizer = optimizer
        self._assessor = Assessor(optimizer.problem)
        self._kind = optimizer.problem.parameters.kind_minimized
        self._best = optimizer.best_feasible or optimizer.best_infeasible
        self._outcomes: Counter[str] = Counter()
        self._tried: Counter[str] = Counter()
        self._successes: Counter[str] = Counter()
        self.recount()

    def recount(self) -> None:
        """From the results that stand."""
        self._outcomes = Counter({"phase one success": self._outcomes["phase one success"]})
        for evaluation in self._optimizer.results:
            if evaluation.step != "import":
                self._count(evaluation)

    def take(self, evaluation: Evaluation, how: Circumstances) -> Verdict:
        optimizer = self._optimizer
        counts, progress = optimizer.counts, optimizer.progress
        result = self._assessor.assess(evaluation.outputs, evaluation.partial)
        leaders = optimizer.front if result.feasible else [optimizer.best_infeasible]
        success = evaluation.improves(leaders, self._best)
        self._best = optimizer.best_feasible or optimizer.best_infeasible
        phase_one = optimizer.best_feasible is None and result.unrelaxable > 0
        self._count(evaluation)
        self._tried[evaluation.step] += evaluation.kind is self._kind
        self._successes[evaluation.step] += success
        self._outcomes["phase one success"] += success and phase_one
        stats = Stats(
            bbe=counts.evaluations,
            bbo=evaluation.outputs,
            blk_eva=how.trial.block,
            blk_size=how.block_size,
            cache_hits=counts.cache_hits,
            cache_size=len(optimizer.results),
            cons_h=None if result.failed else result.h,
            eval=self._total(),
            feas_bbe=self._outcomes["feasible"],
            frame_size=progress.frame_size,
            gen_step=evaluation.step,
            h_max=progress.h_max,
            inf_bbe=self._outcomes["infeasible"],
            iter_num=counts.iterations,
            mesh_index=progress.mesh_index,
            mesh_size=progress.mesh_size,
            obj=None if result.failed else result.f,
            phase_one_succ=self._outcomes["phase one success"],
            rel_succ=self._successes.total(),
            sol=evaluation.x,
            success_type="Success" if success else "Failure",
            surrogate_eval=counts.surrogate_evaluations,
            thread_algo=0,
            thread_num=how.slot,
            time=int(how.elapsed),
        )
        return Verdict(evaluation, result.feasible, success, phase_one, stats)

    def report(self) -> str:
        """The text of EVAL_STATS_FILE."""
        counts = self._optimizer.counts
        rows: dict[str, object] = {
            "Blackbox evaluations": counts.evaluations,
            "Blackbox evaluations not counted": self._outcomes["uncounted"],
            "Failed evaluations": counts.failed,
            "Feasible evaluations": self._outcomes["feasible"],
            "Infeasible evaluations": self._outcomes["infeasible"],
            "Block evaluations": counts.blocks,
            "Surrogate evaluations": counts.surrogate_evaluations,
            "Cache hits": counts.cache_hits,
            "Cache size": len(self._optimizer.results),
            "Total number of evaluations": self._total(),
            "Iterations": counts.iterations,
        }
        for step, tried in self._tried.items():
            rows[f"Successes of {step}"] = f"{self._successes[step]} of {tried}"
        return "".join(f"{label + ':':<36} {value}\n" for label, value in rows.items())

    def _total(self) -> int:
        counts = self._optimizer.counts
        return counts.evaluations + self._outcomes["uncounted"] + counts.cache_hits

    def _count(self, evaluation: Evaluation) -> None:
        if evaluation.kind is not self._kind:
            return
        self._outcomes["uncounted"] += not evaluation.counted
        if not evaluation.failed:
            feasible = self._assessor.assess(evaluation.outputs, evaluation.partial).feasible
            self._outcomes["feasible" if feasible else "infeasible"] += 1
