"""A weighted sum of surrogates, with weights for each output (Audet et al. 2018)."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy.special import expit

from madsopt.arrays import Floats
from madsopt.problem.parameters.model_definition import Definition
from madsopt.surrogates.metrics import errors, judged_predictions, model_errors
from madsopt.surrogates.model import Model
from madsopt.surrogates.sample import Query, Sample

_WTA3_OFFSET = 0.05  # Goel, Haftka, Shyy and Queipo 2007


class Ensemble(Model):
    """`weights` has a row for each member and a column for each output."""

    def __init__(self, sample: Sample, definition: Definition, members: Sequence[Model]) -> None:
        super().__init__(sample, definition)
        sound = [member for member in members if np.isfinite(member.left_out).all()] or members
        table = np.array([model_errors(member, definition.metric) for member in sound])
        weights = weigh(definition.weight, table)
        if definition.weight == "OPTIM":
            weights = _improve(weights, sound, definition)
        used = np.flatnonzero(weights.any(axis=1)).tolist()
        self.members, self.weights = [sound[index] for index in used], weights[used]
        self.left_out = self._blend(lambda member: member.left_out)

    def predict(self, query: Query) -> Floats:
        return self._blend(lambda member: member.predict(query))

    def deviation(self, query: Query) -> Floats:
        return np.sqrt(self._blend(lambda member: member.deviation(query) ** 2))

    def _blend(self, read: Callable[[Model], Floats]) -> Floats:
        return _weighted_sum(self.weights, np.array([read(member) for member in self.members]))


class StatisticalEnsemble(Ensemble):
    """Uncertainty is the members' disagreement (Audet, Le Digabel and Saltet 2022): about the way
    down for the objective, and about the sign for a constraint."""

    def deviation(self, query: Query) -> Floats:
        here = np.array([member.predict(query) for member in self.members])
        slopes = self._rises(query, here[:, :, 0])
        if self.definition.uncertainty == "SMOOTH":
            slopes /= np.linalg.norm(slopes, axis=2, keepdims=True) + 1e-300
            discord = expit(-here[:, None] * here)
            discord[..., 0] = (1 - np.einsum("aqd,bqd->abq", slopes, slopes)) / 2
        else:
            discord = 1.0 * ((here[:, None] <= 0) != (here <= 0))
            discord[..., 0] = ((slopes[:, None] < 0) != (slopes < 0)).mean(axis=3)
        pairs = self.weights[:, None] * self.weights * (1 - np.eye(len(here)))[:, :, None]
        mean = np.einsum("abo,abqo->qo", pairs, discord) / (pairs.sum(axis=(0, 1)) + 1e-300)
        deviations: Floats = self.definition.sigma_mult * self.sample.values.var(axis=0) * mean
        return np.maximum(deviations, 0)

    def chance_of_feasibility(self, scores: Floats) -> Floats:
        return expit(self.definition.lambda_p * scores)

    def chance_of_improvement(self, scores: Floats) -> Floats:
        return expit(self.definition.lambda_pi * scores)

    def expected_improvement(self, scores: Floats) -> Floats:
        expected: Floats = scores * expit(scores) + np.exp(-(scores**2) / 2)
        return expected

    def _rises(self, query: Query, objectives: Floats) -> Floats:
        """Each member's change of objective along a simplex, or along a positive spanning set."""
        steps = self.definition.size_param * np.eye(self.sample.n)
        if self.definition.uncertainty == "NONSMOOTH":
            steps = np.vstack([steps, -steps])
        rises = np.zeros((*objectives.shape, len(steps)))
        for direction, step in enumerate(steps):
            moved = Query(query.points + step, self.sample)
            for index in np.flatnonzero(self.weights[:, 0]):
                there = self.members[index].predict(moved)[:, 0]
                rises[index, :, direction] = there - objectives[index]
        return rises


def weigh(method: str, table: Floats) -> Floats:
    """Weights from the errors of each member (row) on each output (column)."""
    if method == "WTA3":
        weights = 1 / (table + _WTA3_OFFSET * table.mean(axis=0) + 1e-100)
    elif method in ("SELECT", "SELECT1", "OPTIM"):
        weights = 1.0 * (table == table.min(axis=0))
    else:
        count = len(table) if method == "WTA1" else int(method.removeprefix("SELECT"))
        is_kept = table.argsort(axis=0, kind="stable").argsort(axis=0) < count
        weights = is_kept * ((table * is_kept).sum(axis=0) - table + 1e-100)
    shares: Floats = weights / weights.sum(axis=0)
    return shares


def _improve(weights: Floats, members: Sequence[Model], definition: Definition) -> Floats:
    """Moves ever smaller shares of the weight to each member in turn, if that lowers the error."""
    metric, values = definition.metric, members[0].sample.values
    predictions = np.array([judged_predictions(member, metric) for member in members])
    variances = np.array([member.left_out_deviation() ** 2 for member in members])

    def error_of(weights: Floats) -> Floats:
        deviations = np.sqrt(_weighted_sum(weights, variances)) if metric == "LINV" else None
        return errors(metric, values, _weighted_sum(weights, predictions), deviations)

    least = error_of(weights)
    for attempt in range(definition.budget):
        share = 1 / (2 + attempt)
        for member in range(len(members)):
            trial = (1 - share) * weights
            trial[member] += share
            found = error_of(trial)
            weights, least = np.where(found < least, trial, weights), np.minimum(found, least)
    return weights


def _weighted_sum(weights: Floats, tables: Floats) -> Floats:
    total: Floats = np.einsum("ko,kqo->qo", weights, tables)
    return total
