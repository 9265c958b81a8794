"""Tables as other programs write them, and the ones that could be misread."""

import io

import numpy as np
import pandas as pd
import pytest

from madsopt import ParameterError, read_problem
from madsopt.formats.spreadsheet import read_csv
from tests.support.problems_as_text import refusal


def problem(variables=("load", "span"), outputs=("cost",)):
    def named(items):
        return [{"name": item} if isinstance(item, str) else item for item in items]

    return read_problem({"variables": named(variables), "outputs": named(outputs)})


BEAM = problem()
ROWS = [(40.5, 3.0, 7.5), (41.5, 4.0, 8.25)]
FRAME = pd.DataFrame(ROWS, columns=["load", "span", "cost"])
BODY = "40.5,3,7.5\n41.5,4,8.25\n"
SPACED = BODY.replace(",", " ")


def rows(data, of=BEAM, **options):
    points = read_csv(data, of, **options)
    assert points.unevaluated == []
    return [(*point.x, *point.outputs) for point in points.known]


def warnings(data, of=BEAM, **options):
    return " | ".join(read_csv(data, of, **options).warnings)


def savetxt(**options):
    text = io.StringIO()
    np.savetxt(text, np.array(ROWS)[:, [1, 0, 2]], **options)
    return text.getvalue()


TABLES = {
    "numpy": savetxt(header="span load cost", footer="the end"),
    "numpy with commas": savetxt(header="span,load,cost", delimiter=","),
    "numpy with tabs": savetxt(header="span\tload\tcost", delimiter="\t"),
    "numpy with commas in the header alone": savetxt(header="span, load, cost"),
    "numpy with commas in the rows alone": savetxt(header="span load cost", delimiter=","),
    "numpy with tabs in the rows alone": savetxt(header="span load cost", delimiter="\t"),
    "numpy with remarks": savetxt(header="of load span cost\nspan [m] load (kN) cost\nin May"),
    "numpy with an introduction": savetxt(header="columns: span load cost"),
    "a counter called #": "# load span cost\n1 40.5 3 7.5\n2 41.5 4 8.25\n",
    "pandas": FRAME.to_csv(),
    "pandas printed": FRAME.to_string(),
    "pandas unnamed": pd.DataFrame(ROWS).to_csv(index=False),
    "pandas unnamed with its index": pd.DataFrame(ROWS).to_csv(),
    "pandas in German": FRAME.to_csv(sep=";", decimal=","),
    "R write.csv": '"","load","span","cost"\n"1",40.5,3,7.5\n"2",41.5,4,8.25\n',
    "R write.table": '"load" "span" "cost"\n"a" 40.5 3 7.5\n"b" 41.5 4 8.25\n',
    "R unnamed": '"","V1","V2","V3"\n"1",40.5,3,7.5\n"2",41.5,4,8.25\n',
    "R with units": "Load..kN.,Span..m.,cost\n" + BODY,
    "MATLAB unnamed": "Var1,Var2,Var3\n" + BODY,
    "MATLAB with units": "Load_kN_,Span_m_,cost\n" + BODY,
    "MATLAB comment": "% load span cost\n" + SPACED,
    "Octave": "# Created by Octave 8\n# name: a\n# rows: 2\n# columns: 3\n" + SPACED,
    "Dakota": "%eval_id interface load span obj_fn \n1 NO_ID 40.5 3 7.5 \n2 NO_ID 41.5 4 8.25 \n",
    "Optuna": ",number,value,params_load,params_span,state\n0,0,7.5,40.5,3,COMPLETE\n"
    "1,1,0.1,9,9,PRUNED\n2,2,,9,,FAIL\n3,3,8.25,41.5,4,COMPLETE\n4,4,,9,9,RUNNING\n",
    "Optuna in two rows": "number,value,params,params,state\n,,load,span,\n"
    "0,7.5,40.5,3,COMPLETE\n1,0,9,9,PRUNED\n2,8.25,41.5,4,COMPLETE\n",
    "Ax": "trial_index,arm_name,trial_status,cost,load,span\n0,0_0,COMPLETED,7.5,40.5,3\n"
    "1,1_0,EARLY_STOPPED,1,9,9\n2,2_0,ABANDONED,,8,8\n3,3_0,COMPLETED,8.25,41.5,4\n",
    "Ray Tune": "cost,config/load,config/span\n7.5,40.5,3\n8.25,41.5,4\n",
    "Markdown": "```\n| load | span | cost |\n|---:|---|---|\n|40.5|3|7.5|\n|41.5|4|8.25|\n```\n",
    "units in the header": "Load (kN),Span [m],Cost / EUR\n" + BODY,
    "units in a row": "load,span,cost\nkN,[-],1/s\n" + BODY,
    "units with a number": "load,span,cost\nkN,1,%\n" + BODY,
    "tabs as padding": "load\t\tspan\tcost\n" + BODY.replace(",", "\t"),
    "a row of sums": "n,load,span,cost\n1,40.5,3,7.5\n2,41.5,4,8.25\nMean,41,3.5,7.875\n",
    "a flag": "load,span,cost,converged\n40.5,3,7.5,WAHR\n9,9,0,FALSCH\n41.5,4,8.25,WAHR\n",
    "names of rows": "run,load,span,cost\n#1,40.5,3,7.5\n#2,41.5,4,8.25\n",
    "reprs and wide digits": "load,span,cost\nnp.float64(40.5),\uff13,7.5\n41.5,4,'8.25\n",
    "an introduced header": savetxt(header="Columns: span, load, cost"),
    "an introduced header, with commas": savetxt(header="fields: span,load,cost", delimiter=","),
    "units with no brackets": "load_kN,span_mm,Cost €\n" + BODY,
    "a cache file": "CACHE_HITS 0\n( 40.5 3 ) BB_EVAL_OK ( 7.5 )\n( 41.5 4 ) BB_EVAL_OK ( 8.25 )\n",
}


@pytest.mark.parametrize("tool", TABLES)
def test_each_tools_table_gives_the_same_results(tool):
    assert rows(TABLES[tool]) == ROWS


@pytest.mark.parametrize(
    ("tool", "said"),
    [
        ("pandas unnamed", "line 1 only numbers the columns"),
        ("Optuna", "line 3: skipped, as 'state' is 'PRUNED'"),
        ("Dakota", "the column 'obj_fn' was read as cost"),
        ("a row of sums", "line 4: skipped as a summary"),
        ("units in a row", "line 2: skipped as units"),
    ],
)
def test_what_is_skipped_or_guessed_is_said(tool, said):
    assert said in warnings(TABLES[tool])


@pytest.mark.parametrize(
    ("text", "first", "said"),
    [
        ("0,1,2\n3,4,5\n", (0, 1, 2), "line 1 was read as data"),
        ("0 1 2\n0.5 1 3.5\n1 1.5 2\n", (0, 1, 2), "line 1 was read as data"),
        (
            "load;span;cost\n1.200;3;7\n950;4;8\n",
            (1.2, 3, 7),
            "line 2: load: 1.200 was read as 1.2",
        ),
        ("load,span,cost\n1.200,3,7\n950,4,8\n", (1.2, 3, 7), "If it means 1200"),
        ("load;span;cost\n1,200;3;7\n", (1.2, 3, 7), "If it means 1200"),
        ("load;span;cost;t\n1.200;3;7;0,5\n", (1200, 3, 7), "If it means 1.2,"),
        ("load,span,cost,state\n1,3,7,Ohio\n", (1, 3, 7), "'Ohio' were taken as finished"),
        ("load,span,cost\n1,3,7\n1,3,8\n", (1, 3, 7), "line 3: an earlier row has other outputs"),
        ('load,span,cost,n\n1,3,7,"5\n2,3,8,x\n3,3,9,6"\n', (1, 3, 7), "is a quote stray?"),
        ("load,span,cost\n#2,3,8\n1,3,7\n", (1, 3, 7), "line 2: skipped as a comment"),
    ],
)
def test_a_doubtful_reading_is_warned_of(text, first, said):
    assert rows(text)[0] == first and said in warnings(text)


@pytest.mark.parametrize(
    ("cells", "decimal", "load"),
    [
        ("1.200;3,5;7", None, 1200),
        ("1.200;3;1.234,5", None, 1200),
        ("1.200;3;1.000.000", None, 1200),
        ("1.200;3.5;7", None, 1.2),
        ("1,200;3;1,234.5", None, 1200),
        ("1\u2019200.5;3;7", None, 1200.5),
        ("1.200;3;7", "comma", 1200),
        ("1.200;3;7", "point", 1.2),
        ("1,200;3;7", "point", 1200),
    ],
)
def test_other_cells_or_an_option_settle_the_decimal_mark(cells, decimal, load):
    text = f"load;span;cost\n{cells}\n"
    assert rows(text, decimal=decimal)[0][0] == load and not warnings(text, decimal=decimal)


def test_a_first_row_out_of_bounds_is_no_result():
    bounded = problem([{"name": "load", "lower": 10, "upper": 50}, "span"])
    assert rows("0,1,2\n40,3,7\n", bounded) == [(40, 3, 7)]
    assert "line 2: load: 3 is outside 10 to 50" in warnings("load,span,cost\n3,40,7\n", bounded)


@pytest.mark.parametrize(
    ("choices", "cells", "indices", "is_doubted"),
    [
        (["1.0", "2.0", "4.0"], ["1", "4"], [0, 2], False),
        (["0.5", "1.5"], ['"1,5"'], [1], False),
        (["Steel", "Alu"], ["STEEL", "alu ", "\uff21lu"], [0, 1, 1], False),
        (["m", "M"], ["M", "m"], [1, 0], False),
        (["true", "false"], ["FALSCH", "True"], [1, 0], False),
        (["# 4", "#N/A"], ["#N/A", "# 4"], [1, 0], False),
        (["Steel", "Alu"], ["1", "0.0"], [1, 0], True),
        (["1", "2", "4"], ["0", "1", "2"], [0, 1, 2], True),
    ],
)
def test_a_cell_is_a_label_before_it_is_an_index(choices, cells, indices, is_doubted):
    of = problem([{"name": "size", "choices": choices}])
    text = "size,cost\n" + "".join(f"{cell},7\n" for cell in cells)
    assert [row[0] for row in rows(text, of)] == indices
    assert bool(warnings(text, of)) == is_doubted


def test_a_size_that_is_no_choice_is_not_taken_for_an_index():
    of = problem([{"name": "size", "choices": ["1", "2", "4", "8"]}])
    assert "line 3: size: '3' is not one" in str(refusal(read_csv, "size,cost\n1,7\n3,7\n", of))


@pytest.mark.parametrize(
    ("page", "name", "label"),
    [
        ("cp1251", "Нагрузка", "Сталь"),
        ("cp866", "Нагрузка", "Сталь"),
        ("cp1250", "obciążenie", "żelazo"),
        ("cp1253", "load", "χάλυβας"),
        ("shift_jis", "表面", "鋼"),
        ("gbk", "载荷", "钢"),
        ("mac-roman", "portée", "léger"),
    ],
)
def test_the_runs_names_tell_the_code_page(page, name, label):
    of = problem([name, {"name": "m", "choices": ["other", label]}])
    assert rows(f"{name.upper()};m;cost\n1;{label};7\n".encode(page), of) == [(1, 1, 7)]


def test_optunas_own_columns_are_not_taken_for_names_like_them():
    of = problem(["number", "value"], ["duration"])
    text = "number,value,duration,params_number,params_value\n0,7,0 days,1,2\n"
    assert rows(text, of) == [(1, 2, 7)]


@pytest.mark.parametrize("titles", ["q[0],q[1],q[2]", "q.0.,q.1.,q.2.", "q_1,q_2,q_3"])
def test_a_list_of_residuals_may_be_counted_from_one(titles):
    of = problem(["x"], [{"name": "q", "type": "RESIDUAL", "target": [None, 1, 1]}])
    assert rows(f"x,{titles}\n1,2,3,4\n", of) == [(1, 2, 3, 4)]


def test_a_value_that_a_variable_cannot_take_is_warned_of():
    of = problem([{"name": "load", "values": [1, 5]}, {"name": "span", "step": 0.1}])
    said = warnings("load,span,cost\n1,0.3,7\n2,0.35,7\n", of)
    assert (
        "line 3: load: 2 is not one of its values" in said and "line 3: span: 0.35 is off" in said
    )


def test_outputs_are_found_by_their_roles():
    of = problem(["x"], ["a", "b", {"name": "c", "type": "PB"}])
    assert rows("values_0,values_1,params_x,user_attrs_c\n2,3,1,4\n", of) == [(1, 2, 3, 4)]
    assert rows("%x obj_fn_1 obj_fn_2 nln_ineq_con_1\n1 2 3 4\n", of) == [(1, 2, 3, 4)]


@pytest.mark.parametrize(
    ("text", "columns"),
    [
        ("F (kN),span,Preis\n" + BODY, {"load": "f", "cost": "Preis"}),
        ("span,load,cost\n" + BODY, {"load": "span", "span": "load"}),
        ("a,b,cost\n" + BODY, {"load": 1, "span": "b"}),
        ("Study 4\na b c\n" + SPACED, {"load": 1, "span": 2, "cost": 3}),
        ("0,7.5,40.5,3\n1,8.25,41.5,4\n", {"load": 3, "span": 4, "cost": 2}),
        ("load,span,cost,end\n40.5,3,7.5,ok\n9,9,9,crash\n41.5,4,8.25,ok\n", {"state": "end"}),
    ],
)
def test_columns_can_be_given_by_hand(text, columns):
    assert rows(text, columns=columns) == ROWS


@pytest.mark.parametrize(
    ("data", "columns", "message"),
    [
        ("load,span,cost (mean),cost (sd)\n1,2,3,4\n", {}, "line 1: cost: both 'cost (mean)' and"),
        ("load,span,cost[0]\n1,2,3\n", {}, "line 1: no column is named 'cost'"),
        ("# b a f\n" + SPACED, {}, "line 1: no column is named"),
        ("0,40.5,3,7.5\n", {}, "line 1: there is no header, and the row has 4 cells"),
        ("# load span cost\n1 2 3\n# span load cost\n2 1 3\n", {}, "line 3: a second header"),
        ('load,span,cost,n\n1,2,3,"5\n2,3,4,x\n', {}, "line 2: a quote is never closed"),
        ("load,span,cost\n1 kN,2 m,3 EUR\n", {}, "line 2: load: '1 kN' is not a number: a unit"),
        ("load,span,cost\n1,2,(3)\n", {}, "write its minus sign first"),
        ("load,span,cost\n1,2,3%\n", {}, "write a percentage"),
        (b"PK\x03\x04\x14", {}, "save the table as CSV"),
        (BODY, {"lode": 1}, "column: 'lode' is not a variable or an output; did you mean load?"),
        (BODY, {"load": 1, "span": 1}, "column: 1 is given to both load and span"),
        (BODY, {"load": 1, "span": 2, "cost": 9}, "up to column 9"),
        (BODY, {"load": 1, "cost": 3}, "no column is given for 'span'"),
    ],
)
def test_what_could_be_misread_is_refused(data, columns, message):
    assert message in str(refusal(read_csv, data, BEAM, columns=columns))


def test_rows_past_the_limit_are_refused_before_any_is_read():
    text = "load,span,cost\n" + "1,2,wide\n" * 4
    assert "over 3 rows" in str(refusal(read_csv, text, BEAM, most_rows=3))


def test_only_a_well_known_unit_may_follow_a_name_with_no_brackets():
    assert "the column 'load_kN' was read as load" in warnings("load_kN,span,cost\n" + BODY)
    assert rows("load_N,load,span,cost\n1,40.5,3,7.5\n") == ROWS[:1]
    with pytest.raises(ParameterError, match="no column is named 'cost'"):
        read_csv("load,span,cost_std\n" + BODY, BEAM)


@pytest.mark.parametrize(
    ("cells", "count", "warning"),
    [
        (("COMPLETE", "PRUNED"), 1, "line 3: skipped, as 'outcome' is 'PRUNED'"),
        (("converged", "not converged"), 1, "line 3: skipped"),
        (("pass", "fail"), 2, "If 'outcome' says which were not, name that column by hand"),
        (("yes", "no"), 2, "not used: 'outcome'"),
        (("", "crashed at first but then ran"), 2, "not used: 'outcome'"),
    ],
)
def test_a_column_of_states_is_known_by_its_cells(cells, count, warning):
    table = "load,span,cost,outcome\n40.5,3,7.5,{}\n41.5,4,8.25,{}\n".format(*cells)
    assert rows(table) == ROWS[:count] and warning in warnings(table)


def test_a_number_with_two_readings_is_refused_with_the_option_that_settles_it():
    table = 'load,span,cost\n"1,200",3.5,7\n'
    with pytest.raises(ParameterError, match="give the option decimal"):
        read_csv(table, BEAM)
    assert rows(table, decimal="point") == [(1200, 3.5, 7)]


def test_a_row_that_breaks_a_known_constraint_is_named():
    variables = [{"name": name, "lower": 0, "upper": 50} for name in ("load", "span")]
    ruled = read_problem({"variables": variables, "constraints": ["load + span <= 44"]})
    table = "load,span,f,status\n1,1,,failed\n40.5,3,7.5,done\n41.5,4,8.25,done\n"
    assert warnings(table, ruled).startswith("line 4: a known constraint is broken")
