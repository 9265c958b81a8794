"""A run's results in columns."""

from tests.support.api import checked


def test_the_trace_has_each_result_once_in_the_order_told(api):
    run = api.create()
    points = run.take(5)
    for index, outputs in ((2, [1.5, -1]), (0, ["inf", 2]), (3, [None, 0]), (1, [0.1, 0])):
        run.tell([points[index]], lambda _, outputs=outputs: outputs)

    whole = checked(api.get(f"{run.path}/trace", params={"sample": 2}))
    assert whole["f"] == [1.5, "inf", None, 0.1]
    assert whole["feasible"] == [True, False, None, True]
    history = run.history()
    for column in ("id", "h", "step"):
        assert whole[column] == [row[column] for row in history]
    assert [point["x"] for point in whole["sample"]] == [points[2]["x"], points[3]["x"]]

    first = checked(api.get(f"{run.path}/trace", params={"limit": 3}))
    second = checked(api.get(first["next"]))
    assert (first["id"] + second["id"], second["next"]) == (whole["id"], None)

    later = {"after": whole["last"], "sample": 5}
    nothing = checked(api.get(f"{run.path}/trace", params=later))
    assert (nothing["id"], nothing["sample"], nothing["last"]) == ([], [], whole["last"])
    run.tell(points[4:])
    assert checked(api.get(f"{run.path}/trace", params=later))["id"] == [points[4]["id"]]


def test_the_trace_has_the_results_of_the_function_that_is_minimized(api):
    for parameters, kind in (
        ({"eval_queue_sort": "SURROGATE", "quad_model_search": False}, "blackbox"),
        ({"eval_surrogate_optimization": True, "max_surrogate_eval_optimization": 5}, "surrogate"),
    ):
        run = api.create(**parameters)
        run.finish(lambda _: [1, -1])
        history = run.history()
        assert any(row["kind"] == "surrogate" for row in history)
        expected = [row["id"] for row in history if row["kind"] == kind]
        assert checked(api.get(f"{run.path}/trace"))["id"] == expected
