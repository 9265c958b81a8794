"""Data profiles (Moré and Wild 2009)."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

from benchmarks.quality.contest import Record
from benchmarks.quality.task import FEASIBLE
from madsopt.arrays import Floats

PRECISIONS = (1e-1, 1e-3, 1e-5)


def shares_needed(records: dict[str, Record], peers: list[str]) -> dict[str, Floats]:
    """The share of the budget that each solver needs for each precision; inf if it falls short.

    The gap runs from the worst first feasible value of the peers to the best value of anyone.
    """
    curves = {solver: record.best_so_far(FEASIBLE) for solver, record in records.items()}
    firsts = {solver: c[np.isfinite(c)][0] for solver, c in curves.items() if np.isfinite(c[-1])}
    best = min(curve[-1] for curve in curves.values())
    first = max([firsts[peer] for peer in peers if peer in firsts] or [*firsts.values(), -np.inf])
    targets = best + np.array(PRECISIONS) * (first - best)
    return {solver: shares_to(targets, curve) for solver, curve in curves.items()}


def shares_to(targets: Floats, curve: Floats) -> Floats:
    """The share of the budget spent before `curve` reaches each target; inf if it never does."""
    spent = (curve <= targets[:, None]).argmax(axis=1)
    return np.where(curve[-1] <= targets, spent, np.inf) / len(curve)


def score(shares: Floats) -> float:
    """The area under the profiles, out of 100."""
    return float(100 * np.maximum(1 - shares, 0).mean())


def draw(shares: dict[str, Floats], path: Path) -> None:
    figure, panels = plt.subplots(1, 3, figsize=(11, 3.4), sharey=True, layout="constrained")
    spent = np.linspace(0, 1, 401)
    for column, (panel, precision) in enumerate(zip(panels, PRECISIONS, strict=True)):
        for solver, needed in shares.items():
            solved = (needed[:, column, None] <= spent).mean(axis=0)
            panel.plot(100 * spent, 100 * solved, label=solver)
        panel.set(title=f"All but {precision:g} of the gap", xlabel="Evaluations / (n + 1)")
        panel.set(xlim=(0, 100), ylim=(0, 100))
        panel.grid(alpha=0.3)
    panels[0].set_ylabel("Problems solved, %")
    panels[0].legend(loc="lower right")
    figure.savefig(path, dpi=100)
