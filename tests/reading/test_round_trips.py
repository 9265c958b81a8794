import json
from dataclasses import replace
from decimal import Decimal

import jsonschema_rs
from hypothesis import given, settings
from hypothesis import strategies as st

from madsopt.errors import ParameterError
from madsopt.formats import fork, read_problem, revise, write_document, write_nomad_text
from madsopt.formats.reading.dialects import TRANSLATIONS
from madsopt.formats.reading.document import OUTPUT_KEYS, VARIABLE_KEYS
from madsopt.formats.reading.schema import document_schema
from madsopt.problem.parameters.table import SPELLINGS, TABLE

SCHEMA = jsonschema_rs.validator_for(document_schema())
seeded = settings(derandomize=True, deadline=None, max_examples=250)
names = st.text(st.characters(exclude_categories=["Cs"], exclude_characters="\0"), max_size=6)


@st.composite
def variables(draw):
    kind = draw(st.sampled_from(["real", "granular", "integer", "binary", "categorical"]))
    if kind == "categorical":
        choices = draw(st.lists(names, min_size=1, max_size=3, unique=True))
        return {"choices": choices, "start": draw(st.sampled_from(choices))}
    if kind == "binary":
        return {"type": kind, "start": draw(st.booleans())}
    fields = {"start": draw(st.floats(-1e12, 1e12))}
    if kind != "real":
        step = Decimal(
            draw(st.sampled_from(["1", "5"] if kind == "integer" else ["0.1", "2.5e-7"]))
        )
        fields = {"step": float(step), "start": float(step * draw(st.integers(-(10**6), 10**6)))}
        fields["type"] = "integer" if kind == "integer" else "real"
    for key, sign in (("lower", -1), ("upper", 1)):
        if draw(st.booleans()):
            fields[key] = fields["start"] + sign * draw(st.floats(0, 100))
    return fields | {"fixed": draw(st.booleans())}


documents = st.fixed_dictionaries(
    {
        "name": names,
        "variables": st.lists(variables(), min_size=1, max_size=4),
        "outputs": st.lists(st.sampled_from(["PB", "EB", "-", "EQPB"]), max_size=3).map(
            lambda others: [*others, "OBJ"]
        ),
        "parameters": st.fixed_dictionaries(
            {},
            optional={
                "strategy": st.just("classic"),
                "max_bb_eval": st.integers(0, 2**62),
                "f_target": st.floats(allow_nan=False),
                "h_max_0": st.floats(1e-9),
                "min_mesh_size": st.floats(0, 1),
                "direction_type": st.sampled_from(["single", ["ortho 2n", "n+1 uni"]]),
                "variable_group": st.just([[0]]),
                "history_file": st.text("a #'\"(\\$", max_size=5),
                "bb_exe": st.text("a #'$", max_size=5),
            },
        ),
    }
)


@settings(seeded, max_examples=100)
@given(documents)
def test_a_problem_survives_its_document_and_its_nomad_text(document):
    problem = read_problem(document)
    written = json.loads(json.dumps(write_document(problem), allow_nan=False))
    SCHEMA.validate(written)
    assert read_problem(written).parameters.given == problem.parameters.given
    assert read_problem(written) == revise(problem, written) == fork(problem, {}) == problem
    numbered = [
        replace(v, choices=tuple(map(str, range(len(v.choices))))) for v in problem.variables
    ]
    expected = replace(problem, name="", variables=tuple(numbered))
    assert read_problem(write_nomad_text(problem)) == expected


def test_nomad_text_says_what_nomad_cannot():
    outputs = [{"name": "lift\nBB_EXE rm", "maximize": True}, {"name": "stress", "upper": 250}]
    text = write_nomad_text(read_problem({"variables": [{"start": 1}], "outputs": outputs}))
    assert "is maximized" in text
    assert "'stress' must lie in [-inf, 250]" in text
    assert read_problem(text).parameters.bb_exe == ()


def test_the_schema_knows_the_reader_s_keys_and_no_others():
    properties = document_schema()["properties"]
    assert set(properties["variables"]["items"]["properties"]) == set(VARIABLE_KEYS)
    assert set(properties["outputs"]["items"]["properties"]) == set(OUTPUT_KEYS)
    assert not SCHEMA.is_valid({"variables": [{}], "parameters": {"max_bb_eval": -1}})
    assert not SCHEMA.is_valid({"variables": [{"uper": 1}]})


def read_or_refuse(source):
    """Any input gives a problem that can be stored and read again, or says where it is wrong."""
    try:
        problem = read_problem(source)
    except ParameterError as error:
        assert error.field or error.line
        assert b"\0" not in str(error).encode()
    else:
        stored = json.dumps([write_document(problem), problem.warnings], allow_nan=False)
        assert read_problem(json.loads(stored)[0]) == problem


WORDS = """( ) * - 0 1 2 -1 0-1 0.5 1,5 1e308 5e-324 1e999 nan r0.1 yes I B C OBJ PB , ' " "" $a"""
words = st.sampled_from(WORDS.split())
keywords = st.sampled_from(sorted(TABLE)) | st.sampled_from([*list(TABLE)[:9], *TRANSLATIONS])
scalars = st.none() | st.booleans() | st.integers(-2, 3) | st.floats() | words | st.text(max_size=2)
values = st.recursive(scalars, lambda inner: st.lists(inner, max_size=3), max_leaves=4) | st.just(
    {}
)


@seeded
@given(st.lists(st.tuples(keywords, st.lists(words, max_size=4)), max_size=3))
def test_any_nomad_lines(lines):
    read_or_refuse(["DIMENSION 2", *(" ".join([keyword, *rest]) for keyword, rest in lines)])


@seeded
@given(st.dictionaries(keywords | st.sampled_from(sorted(SPELLINGS)), values, max_size=2))
def test_any_parameter_values(parameters):
    read_or_refuse({"variables": [{}, {"lower": 0, "upper": 2}], "parameters": parameters})


@seeded
@given(
    st.dictionaries(st.sampled_from(VARIABLE_KEYS), values, max_size=3),
    st.dictionaries(st.sampled_from(OUTPUT_KEYS), values, max_size=2),
)
def test_any_fields(variable, output):
    read_or_refuse({"variables": [variable], "outputs": ["OBJ", output]})
