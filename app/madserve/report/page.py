"""Fills the page's template. Whatever a user or a simulator wrote is escaped."""

import math

import jinja2

from madserve import __version__
from madserve.report import charts, plot
from madserve.report.subject import Subject
from madserve.wording import interval, number
from madsopt import Output, OutputType, Variable

_MOST_CAUSES, _MOST_OF_FRONT = 10, 20
_LISTED = (OutputType.OBJ, OutputType.EXTRA_O)


def render(subject: Subject, loss: float | None = None) -> str:
    problem, best, front = subject.problem, subject.best, subject.front
    analysis = subject.analyst.analysis(loss)
    outputs = list(zip(problem.outputs, best.outputs, strict=True)) if best else []
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("madserve.report", "."),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {"number": number, "interval": interval, "allowed": _allowed}
    shown = min(len(front), _MOST_OF_FRONT)
    return environment.get_template("page.html").render(
        run=subject,
        best=best,
        analysis=analysis,
        version=__version__,
        frame=plot,
        objective=charts.objective_name(subject),
        point=problem.named(best.x) if best else {},
        outputs=[(o, value) for o, value in outputs if o.type in _LISTED],
        constraints=[(o, value) for o, value in outputs if _is_constraint(o)],
        convergence=charts.convergence(subject),
        slices=charts.slices(subject),
        calibration=charts.calibration(subject),
        fronts=charts.front(subject),
        trade_offs=[front[i * (len(front) - 1) // max(shown - 1, 1)] for i in range(shown)],
        causes=subject.course.failures.most_common(_MOST_CAUSES),
    )


def _is_constraint(output: Output) -> bool:
    return output.type not in _LISTED and math.isfinite(min(abs(output.lower), abs(output.upper)))


def _allowed(item: Variable | Output) -> str:
    if isinstance(item, Variable) and item.fixed is not None:
        return "fixed"
    if isinstance(item, Variable) and item.choices:
        return f"{len(item.choices)} choices"
    low, high = number(item.lower), number(item.upper)
    if item.lower == item.upper:
        return f"exactly {low}"
    if math.isinf(item.lower):
        return "any" if math.isinf(item.upper) else f"at most {high}"
    return f"at least {low}" if math.isinf(item.upper) else f"{low} to {high}"
