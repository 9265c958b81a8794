"""The drawings of a report."""

import itertools
import math
from collections.abc import Sequence

from madserve.report.plot import Axis, Pair, Plot
from madserve.report.subject import Subject
from madsopt import Assessor, OutputType, Scale

_MOST_DOTS = 3000
_MOST_PAIRS = 6  # of objectives
_LOG_RATIO = 300.0  # positive values that span more are shown on a log scale
_BULK = 0.7  # the share of the results that the axis of convergence has room for
_DEVIATIONS = 2.0


def objective_name(subject: Subject) -> str:
    names = (output.name for output in subject.problem.outputs if output.type is OutputType.OBJ)
    return next(names, "sum of squares")


def convergence(subject: Subject) -> Plot | None:
    """Of the first objective; or of the violation, while no evaluation is feasible."""
    course, sign, title = subject.course, Assessor(subject.problem).sign, objective_name(subject)
    results = [(i + 1.0, f, h) for i, (f, h) in enumerate(zip(course.f, course.h, strict=True))]
    counted = [(i, f) for i, f, h in results if h == 0 and math.isfinite(f)]
    others = [(i, f) for i, f, h in results if h > 0]
    caption = "The line is the best so far. Blue dots are feasible, and orange ones are not."
    caption += " Imported results are not shown." * bool(course.imported)
    if not counted:
        counted, others = [(i, h) for i, _, h in results if math.isfinite(h)], []
        sign, title, caption = 1.0, "violation", "The line is the least violation so far."
    if not counted:
        return None
    record = [counted[0]]
    for number, value in counted:
        if sign * value < sign * record[-1][1]:
            record += [(number, record[-1][1]), (number, value)]
    record.append((len(results), record[-1][1]))
    ranked = sorted((value for _, value in counted), key=lambda value: sign * value)
    ends = [record[0][1], ranked[0], ranked[int(_BULK * len(ranked))]]
    is_log = 0 < _LOG_RATIO * min(ends) < max(ends)
    across = Axis.around("evaluation", [1, max(len(results), 5)])
    plot = Plot(caption, across, Axis.around(title, ends, is_log))
    plot.dots("infeasible", _sampled(others))
    plot.dots("feasible", _sampled(counted))
    plot.line("line", record)
    return plot


def slices(subject: Subject) -> list[Plot]:
    """All on one vertical axis, so that a variable that matters little looks flat."""
    found, best = subject.analyst.slices(), subject.best
    if not (found and best):
        return []
    f, point = (best.estimate or best).f, subject.problem.named(best.x)
    heights = Axis.around(objective_name(subject), [f, *(m for each in found for m in each.mean)])
    scales, plots = {v.name: v.scale for v in subject.problem.variables}, []
    for each in found:
        here, name = point[each.variable], each.variable
        if isinstance(here, str):
            labels = [str(value) for value in each.values]
            axis, x = Axis.of_labels(name, labels), [float(i) for i in range(len(labels))]
            here = labels.index(here) if here in labels else math.nan
        else:
            x = [float(value) for value in each.values]
            axis = Axis.around(name, x, scales[name] is Scale.LOG)
        plot, rows = Plot("", axis, heights), list(zip(x, each.mean, each.deviation, strict=True))
        low, high = ([(at, m + k * _DEVIATIONS * d) for at, m, d in rows] for k in (-1, 1))
        if axis.labels:
            for ends in zip(low, high, strict=True):
                plot.line("whisker", ends)
            plot.dots("point", zip(x, each.mean, strict=True))
        else:
            plot.line("band", low + high[::-1])
            plot.line("line", zip(x, each.mean, strict=True))
        plot.dots("best", [(here, f)])
        plots.append(plot)
    return plots


def calibration(subject: Subject) -> list[Plot]:
    if subject.best is None:
        return []
    pairs = zip(subject.problem.outputs, subject.best.outputs, strict=True)
    fitted = [(o, value) for o, value in pairs if o.type is OutputType.RESIDUAL and o.weight]
    if not fitted:
        return []
    misses = [(i + 1.0, o.weight * (value - o.target)) for i, (o, value) in enumerate(fitted)]
    residuals = Plot(
        "Misses that follow a pattern point to a fault in the model, and not to noise.",
        Axis.around("measurement", [1, max(len(misses), 5)]),
        Axis.around("weighted miss", [0, *(miss for _, miss in misses)]),
    )
    residuals.line("guide", [(-math.inf, 0), (math.inf, 0)])
    residuals.dots("point", misses)
    if len({output.target for output, _ in fitted}) == 1:  # the outputs are the misses themselves
        return [residuals]
    points = [(output.target, value) for output, value in fitted]
    values = list(itertools.chain(*points))
    caption = "A perfect fit would lie on the line."
    fit = Plot(caption, Axis.around("measured", values), Axis.around("fitted", values))
    fit.line("guide", [(fit.x.low, fit.x.low), (fit.x.high, fit.x.high)])
    fit.dots("point", points)
    return [fit, residuals]


def front(subject: Subject) -> list[Plot]:
    outputs, plots = subject.problem.outputs, []
    objectives = [i for i, output in enumerate(outputs) if output.type is OutputType.OBJ]
    pairs = itertools.combinations(objectives, 2) if subject.front else iter(())
    for i, j in itertools.islice(pairs, _MOST_PAIRS):
        points = [(each.outputs[i], each.outputs[j]) for each in subject.front]
        x, y = zip(*points, strict=True)
        plots.append(Plot("", Axis.around(outputs[i].name, x), Axis.around(outputs[j].name, y)))
        plots[-1].dots("point", points)
    return plots


def _sampled(points: Sequence[Pair]) -> Sequence[Pair]:
    return points[:: 1 + len(points) // _MOST_DOTS]
