"""What every surrogate offers."""

from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np
from scipy.special import ndtr

from madsopt.arrays import Floats
from madsopt.problem.parameters.model_definition import Definition
from madsopt.surrogates.sample import Query, Sample

# Even a model that has made no error yet leaves this doubt about the objective between its points.
_LEAST_OBJECTIVE_DOUBT = 0.1


class Model(ABC):
    """A surrogate of every output of a sample. Arrays have a row for a point, a column for an
    output."""

    # The prediction at each point of the sample by the model fitted to the other points.
    left_out: Floats

    def __init__(self, sample: Sample, definition: Definition) -> None:
        self.sample, self.definition = sample, definition

    @abstractmethod
    def predict(self, query: Query) -> Floats: ...

    @cached_property
    def fitted(self) -> Floats:
        return self.predict(self.sample.itself)

    def deviation(self, query: Query) -> Floats:
        """The uncertainty of a prediction. It grows with the distance to the sample."""
        nearest = query.distances(self.definition.distance_type).min(axis=1)
        return np.outer(nearest, self._doubt_per_distance)

    def left_out_deviation(self) -> Floats:
        return np.outer(self._gaps, self._doubt_per_distance)

    def chance_of_feasibility(self, scores: Floats) -> Floats:
        """For constraints predicted this many deviations below zero."""
        return ndtr(scores)

    def chance_of_improvement(self, scores: Floats) -> Floats:
        return ndtr(scores)

    def expected_improvement(self, scores: Floats) -> Floats:
        """In deviations (Jones, Schonlau and Welch 1998)."""
        expected: Floats = scores * ndtr(scores) + np.exp(-(scores**2) / 2) / np.sqrt(2 * np.pi)
        return expected

    @cached_property
    def _gaps(self) -> Floats:
        gaps = self.sample.to_others(self.definition.distance_type).min(axis=1)
        return np.where(np.isfinite(gaps), gaps, 1.0)

    @cached_property
    def _doubt_per_distance(self) -> Floats:
        """Cross-validation measures the error at the usual distance from one point to the next."""
        errors = np.sqrt(((self.left_out - self.sample.values) ** 2).mean(axis=0))
        errors[0] = max(errors[0], _LEAST_OBJECTIVE_DOUBT)
        doubt: Floats = np.fmin(errors, 1.0) / (self._gaps.mean() or 1.0)
        return doubt
