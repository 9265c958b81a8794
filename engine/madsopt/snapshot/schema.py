"""The stored format: the keys of each record, whatever its fields come to be called.

Every key is listed, in the order of the fields. A field may be renamed freely. To add, drop, move
or reinterpret one, raise FORMAT and write a migration.

What a search remembers is not part of the format. It is stored under a signature of its shape, and
is rebuilt from the history by a release whose search has another.
"""

from madsopt.history.criterion import Aim
from madsopt.history.estimates import Pick
from madsopt.history.history import HistoryState
from madsopt.mads.barrier import BarrierState
from madsopt.mads.directions import Directions
from madsopt.mads.iteration import Iteration, Scope
from madsopt.mads.mesh import MeshState
from madsopt.mads.ordering import Screening
from madsopt.mads.poll import DirectionSet, OpenPoll, PollState
from madsopt.models.kriging import Hyperparameters
from madsopt.records import StopReason, Trial
from madsopt.strategy.allocator import Account, AllocatorState, Bursts
from madsopt.strategy.controls import ControlsState
from madsopt.strategy.descent import DescentState
from madsopt.strategy.descents import DescentsState
from madsopt.strategy.front_centers import FrontCenters
from madsopt.strategy.run import RunState
from madsopt.strategy.side_descent import SideState
from madsopt.strategy.start import StartState
from madsopt.strategy.stopping import Clock
from madsopt.strategy.streaks import Streak
from madsopt.strategy.vns import VnsState

FORMAT = 2

KEYS: dict[type, str] = {
    HistoryState: "length last_id pending abandoned cache_hits blocks",
    Trial: "id x step kind h_max block",
    RunState: "start descents clock landmarks stop_reason user_points user_iteration controls "
    "hyperparameters",
    Hyperparameters: "logs shift fitted_at in_logs",
    ControlsState: "streaks holders",
    Streak: "ids blocks workers error patience control failed_control failed_controls "
    "blocks_since is_down may_try part_of",
    StartState: "starts_tried design_seed design_size design_tried probes failures suggested "
    "answers",
    Clock: "elapsed gained_at gained_rank uncounted_in_a_row proven_gains volume grown_at",
    StopReason: "code message after_failures",
    DescentsState: "main restarts vns centers allocator past_iterations past_search_errors",
    SideState: "descent begun",
    VnsState: "descent begun amplitude shaken shaken_at sent spent",
    FrontCenters: "rungs",
    DescentState: "iteration poll allocator memories proposers",
    Iteration: "start scope mesh barrier last_success last_winner succeeded_at number evaluations "
    "failed_polls polled_finest search_errors misfit trail first_objective picks is_averaging "
    "proven_gains",
    Scope: "is_side aim variables first_row on_surrogate step",
    Aim: "strategy scale marks",
    MeshState: "first_level level",
    BarrierState: "h_max feasible undominated rejected",
    Pick: "row is_lucky",
    PollState: "open drawn",
    OpenPoll: "level sets queue screening out success",
    DirectionSet: "center directions",
    Directions: "type variables vector signs choices basis",
    Screening: "size rows",
    AllocatorState: "accounts recent_gain since_poll",
    Account: "rate gain cost credit turns bursts",
    Bursts: "is_on gain cost own_yield others_yield looks most_looks",
}
