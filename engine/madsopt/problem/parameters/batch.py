"""What `madserve solve` runs, shows and writes on the user's own machine."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from madsopt.problem.parameters.entry import Scope, entry
from madsopt.problem.parameters.lists import Commands, Phrase
from madsopt.problem.parameters.statement import Statement
from madsopt.problem.parameters.syntax import FILE_NAME, FLAG, LIMIT, Count, Text

_DEGREES = {"NO_DISPLAY": 0, "MINIMAL_DISPLAY": 1, "NORMAL_DISPLAY": 2, "FULL_DISPLAY": 3}


@dataclass(frozen=True)
class Degree(Count):
    """A display degree. Of four digits, one for each step, the first is the general one."""

    maximum: int = 3

    def read(self, statements: Sequence[Statement], ranges: Sequence[float]) -> int:
        word = statements[-1].word().upper()
        if word in _DEGREES:
            return _DEGREES[word]
        if re.fullmatch(r"[0-3]{4}", word):
            return int(word[0])
        # NOMAD's debugging levels show all there is.
        return (
            3 if re.fullmatch(r"[4-9]|[1-9][0-9]{1,2}", word) else self.whole(statements[-1], word)
        )


@dataclass(frozen=True, kw_only=True)
class BatchParameters:
    """Programs, display and files"""

    bb_exe: tuple[str, ...] = entry(
        (),
        Commands("command, or one for each output"),
        "The blackbox's command. A word with $ in front is not looked for in the problem's folder.",
        scope=Scope.SOLVE,
    )
    bb_redirection: bool = entry(
        True,
        FLAG,
        "Read the outputs from standard output. With no, the blackbox writes them to a file, "
        "whose path is the input file's plus .output.",
        scope=Scope.SOLVE,
    )
    nb_threads_openmp: int = entry(
        -1,
        Count(minimum=-1, maximum=4096),
        "How many evaluations run at once. With -1, one at a time.",
        aliases=("nb_threads_parallel_eval",),
        scope=Scope.SOLVE,
    )
    tmp_dir: str | None = entry(
        None,
        Text("folder name"),
        "The folder for the blackbox's input and output files.",
        scope=Scope.SOLVE,
    )
    display_degree: int = entry(
        2, Degree(), "How much is shown, from 0 (nothing) to 3.", scope=Scope.SOLVE
    )
    display_stats: tuple[str, ...] = entry(
        ("BBE", "OBJ"),
        Phrase("keywords and text"),
        "What a line of progress shows.",
        scope=Scope.SOLVE,
    )
    display_all_eval: bool = entry(
        False, FLAG, "Show every evaluation, also in the stats file.", scope=Scope.SOLVE
    )
    display_infeasible: bool = entry(False, FLAG, "Show infeasible points too.", scope=Scope.SOLVE)
    display_unsuccessful: bool = entry(
        False, FLAG, "Show points that are no improvement too.", scope=Scope.SOLVE
    )
    display_header: int | None = entry(
        40, LIMIT, "Repeat the header after this many lines.", scope=Scope.SOLVE
    )
    display_max_step_level: int | None = entry(
        20,
        LIMIT,
        "At DISPLAY_DEGREE 3: with 1, show iterations; with 2 or more, also each point's step.",
        scope=Scope.SOLVE,
    )
    history_file: str | None = entry(
        None, FILE_NAME, "A file with every point and its outputs.", scope=Scope.SOLVE
    )
    solution_file: str | None = entry(
        None, FILE_NAME, "A file with the best feasible point.", scope=Scope.SOLVE
    )
    solution_file_final: bool = entry(
        False,
        FLAG,
        "Write the solution file only at the end, not at each improvement.",
        scope=Scope.SOLVE,
    )
    stats_file: tuple[str, ...] = entry(
        (),
        Phrase("file name, then keywords and text"),
        "A file with lines of progress, and what they show.",
        scope=Scope.SOLVE,
    )
    eval_stats_file: str | None = entry(
        None, FILE_NAME, "A file with the counts of evaluations and successes.", scope=Scope.SOLVE
    )
    add_seed_to_file_names: bool = entry(
        True,
        FLAG,
        "Put the seed in the names of the history, solution and stats files.",
        scope=Scope.SOLVE,
    )
    cache_file: str | None = entry(
        None,
        FILE_NAME,
        "A file of evaluated points: read at the start if it exists, and kept up to date.",
        scope=Scope.SOLVE,
    )
    use_cache_file_for_rerun: bool = entry(
        False,
        FLAG,
        "Repeat a run from its start, taking the outputs from the cache file while it has them.",
        scope=Scope.SOLVE,
    )
    hot_restart_on_user_interrupt: bool = entry(
        False,
        FLAG,
        "On Ctrl-C, read new parameters from the terminal and go on.",
        scope=Scope.SOLVE,
    )
    hot_restart_read_files: bool = entry(
        False,
        FLAG,
        "Go on from the restart file and the cache file, if they exist.",
        scope=Scope.SOLVE,
    )
    hot_restart_write_files: bool = entry(
        False, FLAG, "Write the restart file and the cache file.", scope=Scope.SOLVE
    )
    hot_restart_file: str | None = entry(
        "hotrestart.txt", FILE_NAME, "The name of the restart file.", scope=Scope.SOLVE
    )
