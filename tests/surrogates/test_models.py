import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator
from scipy.spatial.distance import cdist

from madsopt.problem.parameters.model_definition import (
    DISTANCES,
    ENSEMBLE_PRESETS,
    KERNELS,
    METRICS,
    PRESETS,
    Definition,
    read_definition,
)
from madsopt.surrogates import catalog, tuning
from madsopt.surrogates.ensemble import weigh
from madsopt.surrogates.metrics import errors, model_errors
from madsopt.surrogates.sample import Query, Sample

RNG = np.random.default_rng(0)
POINTS, ELSEWHERE = RNG.uniform(-1.5, 1.5, (30, 2)), RNG.uniform(-1, 1, (12, 2))
TYPES = ["PRS", "PRS_EDGE", "PRS_CAT", "RBF", "KS", "KRIGING", "LOWESS", "CN", "ENSEMBLE"]


def wavy(x):
    return np.column_stack([np.sin(2 * x[:, 0]) + x[:, 1] ** 2, np.cos(3 * x[:, 1]) - x[:, 0]])


def fit(text, function=wavy, points=POINTS):
    sample = Sample(points, function(points), np.zeros(points.shape[1]))
    return catalog.fit(sample, read_definition(f"TYPE {text}".split()))


def predict(model, points=ELSEWHERE):
    return model.predict(Query(points, model.sample))


def all_differ(arrays):
    return len({np.round(array, 7).tobytes() for array in arrays}) == len(arrays)


@pytest.mark.parametrize(
    ("text", "degree"),
    [("PRS DEGREE 1", 1), ("PRS", 2), ("PRS DEGREE 4", 4), ("LOWESS", 1), ("LOWESS DEGREE 2", 2)],
)
def test_a_polynomial_is_recovered_up_to_the_degree_and_no_further(text, degree):
    def error(power):
        def polynomial(x):
            return (1 + x[:, :1] - 2 * x[:, 1:]) ** power

        return abs(predict(fit(f"{text} RIDGE 0", polynomial)) - polynomial(ELSEWHERE)).max()

    assert error(degree) < 1e-3
    assert error(degree + 1) > 1e-2


def test_prs_edge_learns_a_jump_at_zero():
    def jump(x):
        return x[:, 1:] + 3 * (x[:, :1] == 0)

    points, probes = np.maximum(POINTS, 0), np.array([[0, 0.5], [1e-9, 0.5]])
    assert predict(fit("PRS_EDGE", jump, points), probes) == pytest.approx(jump(probes), abs=0.01)


def test_prs_cat_fits_a_polynomial_for_each_value_of_the_first_variable():
    def cases(x):
        return np.where(x[:, :1] == 0, 5 - x[:, 1:] ** 2, 2 * x[:, 1:])

    points, probes = (np.column_stack([np.rint(x[:, 0]), x[:, 1]]) for x in (POINTS, ELSEWHERE))
    assert predict(fit("PRS_CAT", cases, points), probes) == pytest.approx(cases(probes), abs=0.01)


@pytest.mark.parametrize(("ours", "theirs"), [("I2", "thin_plate_spline"), ("I3", "cubic")])
def test_rbf_interpolation_agrees_with_scipy(ours, theirs):
    expected = RBFInterpolator(POINTS, wavy(POINTS), kernel=theirs, degree=1)(ELSEWHERE)
    assert predict(fit(f"RBF PRESET O RIDGE 0 KERNEL {ours}")) == pytest.approx(expected, abs=1e-5)


def test_kriging_has_the_textbook_mean_and_deviation():
    sample = fit("CN").sample
    model = catalog.fit(sample, Definition("KRIGING", ridge=0, kernel_shape=3))
    length = cdist(POINTS, POINTS).mean() / 3
    among, across = (np.exp(-((cdist(x, POINTS) / length) ** 2)) for x in (POINTS, ELSEWHERE))
    inverse, y = np.linalg.inv(among), wavy(POINTS)[:, 0]
    mean = (inverse @ y).sum() / inverse.sum()
    variance = (y - mean) @ inverse @ (y - mean) / len(y)
    weights = across @ inverse
    left = 1 - (weights * across).sum(axis=1) + (1 - weights.sum(axis=1)) ** 2 / inverse.sum()
    assert predict(model)[:, 0] == pytest.approx(mean + weights @ (y - mean), abs=1e-5)
    deviations = model.deviation(Query(ELSEWHERE, sample))[:, 0]
    assert deviations == pytest.approx(np.sqrt(variance * left), abs=1e-5)


def test_closest_neighbour_answers_with_the_nearest_value():
    assert (predict(fit("CN"), POINTS + 1e-4) == wavy(POINTS)).all()


def test_kernel_smoothing_goes_from_the_mean_to_the_nearest_value_as_its_shape_grows():
    assert predict(fit("KS KERNEL_SHAPE 0")) == pytest.approx(
        np.tile(wavy(POINTS).mean(0), (12, 1))
    )
    assert predict(fit("KS KERNEL_SHAPE 1e4")) == pytest.approx(predict(fit("CN")))


@pytest.mark.parametrize("text", ["PRS", "KS", "ENSEMBLE"])
def test_uncertainty_is_least_at_the_sample_and_grows_away_from_it(text):
    model = fit(text)
    at, near, far = (model.deviation(Query(POINTS + gap, model.sample)) for gap in (0, 0.2, 9))
    assert at.max() == 0 < near.mean() < far.min()


@pytest.mark.parametrize(
    "text",
    [
        *("PRS", "PRS DEGREE 3 RIDGE 1", "PRS_EDGE", "CN", "RBF PRESET O RIDGE 0 KERNEL I3"),
        *(f"LOWESS KERNEL_SHAPE 0.5 RIDGE 0 PRESET {name}" for name in ("DGN", "DEN", "RE", "RGN")),
    ],
)
def test_leave_one_out_equals_a_fit_without_the_point(text):
    left_out = fit(text).left_out
    for index in (0, 7, 29):
        without = fit(text, points=np.delete(POINTS, index, axis=0))
        assert predict(without, POINTS[[index]])[0] == pytest.approx(left_out[index], abs=1e-4)


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("PRS RIDGE", [0, 0.1, 10]),
        ("RBF RIDGE", [0, 0.1]),
        ("KRIGING RIDGE", [0, 0.1]),
        ("LOWESS RIDGE", [0, 0.1]),
        ("RBF KERNEL_TYPE", KERNELS),
        ("RBF PRESET", PRESETS["RBF"]),
        ("RBF KERNEL D2 KERNEL_SHAPE", [0.5, 2]),
        ("LOWESS KERNEL_SHAPE 1 PRESET", PRESETS["LOWESS"]),
        ("KS DISTANCE_TYPE", DISTANCES),
        ("ENSEMBLE PRESET KS DISTANCE_TYPE", DISTANCES),
        ("ENSEMBLE WEIGHT WTA1 PRESET", ENSEMBLE_PRESETS),
        ("ENSEMBLE METRIC RMSECV WEIGHT", ["SELECT", "SELECT2", "WTA1", "WTA3", "OPTIM"]),
        ("ENSEMBLE WEIGHT WTA3 METRIC", METRICS),
        ("ENSEMBLE WEIGHT OPTIM METRIC RMSECV BUDGET", [1, 30]),
    ],
)
def test_each_value_of_a_field_gives_another_model(text, values):
    points = POINTS * (abs(POINTS) > 0.3)
    probes = np.vstack([ELSEWHERE, points + np.array([0, 0.2])])
    assert all_differ([predict(fit(f"{text} {value}", points=points), probes) for value in values])


@pytest.mark.parametrize(
    "text",
    ["PRS DEGREE", "PRS DEGREE 8 RIDGE", "KS KERNEL_SHAPE", "RBF KERNEL_TYPE", "CN DISTANCE_TYPE"],
)
def test_optim_lowers_the_error_within_its_budget(text):
    def tune(budget):
        fits = []
        definition = read_definition(f"TYPE {text} OPTIM METRIC RMSECV BUDGET {budget}".split())

        def counted(sample, trial):
            fits.append(trial)
            return catalog._fit_as_is(sample, trial)

        model = tuning.tune(fit("CN").sample, definition, counted)
        assert len(fits) <= budget * len(definition.tuned)
        return model_errors(model, "RMSECV").sum()

    assert tune(12) < tune(1)


def test_order_error_counts_wrong_pairs_and_wrong_signs_whatever_the_scale():
    values = np.array([[1.0, -1], [2, -1], [3, 1], [4, 2]])
    assert errors("OE", values, 100 * values + [7, 0], None) == pytest.approx([0, 0], abs=1e-6)
    wrong = np.array([[2.0, -1], [1, 1], [3, 1], [4, 2]])
    assert errors("OE", values, wrong, None) == pytest.approx([2 / 16, 1 / 4], abs=1e-6)
    assert errors("AOE", values, wrong, None) == pytest.approx([0, 0], abs=1e-6)
    assert errors("EMAX", values, wrong, None) == pytest.approx([1, 2])
    assert errors("RMSE", values, wrong, None) == pytest.approx([0.5**0.5, 1])


@pytest.mark.parametrize(
    ("method", "expected"),
    [
        ("SELECT", [0, 1, 0]),
        ("SELECT2", [1, 2, 0]),
        ("WTA1", [4, 5, 3]),
        ("WTA3", [1 / 2.1, 1 / 1.1, 1 / 3.1]),
    ],
)
def test_weights_follow_the_errors(method, expected):
    weights = weigh(method, np.array([[2.0], [1], [3]]))[:, 0]
    assert weights == pytest.approx(np.divide(expected, sum(expected)))


def test_the_ensemble_picks_a_model_for_each_output():
    def outputs(x):
        return np.column_stack([(x**2).sum(axis=1), np.sin(3 * x[:, 0]) * np.cos(2 * x[:, 1])])

    model = fit("ENSEMBLE METRIC OECV", outputs)
    assert [model.members[k].definition.type for k in model.weights.argmax(0)] == ["PRS", "RBF"]


def test_each_field_of_the_statistical_ensemble_changes_its_statistics():
    def statistics(fields):
        model, scores = fit(f"ENSEMBLE_STAT {fields}"), np.ones(1)
        deviations = model.deviation(Query(ELSEWHERE, model.sample)).ravel()
        chances = model.chance_of_feasibility(scores), model.chance_of_improvement(scores)
        return np.concatenate([deviations, *chances])

    fields = [
        "UNCERTAINTY NONSMOOTH",
        "SIZE_PARAM 0.5",
        "SIGMA_MULT 2",
        "LAMBDA_P 1",
        "LAMBDA_PI 1",
    ]
    assert all_differ([statistics(field) for field in ["", *fields]])


@pytest.mark.parametrize("text", [*TYPES, "ENSEMBLE_STAT", "ENSEMBLE PRESET SUPER1"])
@pytest.mark.parametrize(
    "points",
    [POINTS[:1], POINTS[:2], POINTS[[0, 0, 0, 1, 1]], POINTS[:, [0, 0]], RNG.normal(size=(5, 70))],
    ids=["one", "two", "repeated", "on a line", "many variables"],
)
def test_degenerate_samples_give_finite_answers(text, points):
    model = fit(f"{text} BUDGET 3", points=points)
    query = Query(points + 0.1, model.sample)
    assert np.isfinite([model.predict(query), model.deviation(query), model.left_out]).all()
