"""Under noise a point joins the front partly by luck, so each member is evaluated again."""

from madsopt.history.cache import Status
from madsopt.history.estimates import Pick
from madsopt.mads.context import Context, Proposal
from madsopt.searches.averaging import MOST_FOR_PROOF, REPEAT
from madsopt.searches.protocol import Search

DRAWS = 2  # that a member has before new points go out
LAST_SHARE = 0.15  # of the budget, which goes to the members with the fewest results


class FrontRepeats(Search[None, None]):
    name = REPEAT

    @staticmethod
    def applies(context: Context) -> bool:
        return context.cache.is_noisy and context.cache.has_front and not context.scope.is_side

    def propose(self) -> Proposal[None] | None:
        cache, budget, estimates = self.cache, self.context.budget, self.cache.estimates
        # Until there is a front, the repeats measure the noise, which an equality needs to know.
        rows = cache.front.rows.tolist() or [self.context.best]
        is_idle = cache.distinct >= self.space.size or self.context.is_spent
        if is_idle and not self.context.has_converged:
            # With no new point to try, those that missed the front by luck get their chance.
            rows = cache.working_rows(Status.COMPLETE).tolist() or rows
        fewest, row = min((len(estimates.asked(Pick(int(cache.first[row])))), row) for row in rows)
        is_closing = budget.left < LAST_SHARE * budget.total and not estimates.is_quiet
        wanted = (
            MOST_FOR_PROOF if self.context.parameters.has_goal and len(cache.front.rows) else DRAWS
        )
        if fewest >= wanted and not (is_idle or (is_closing and len(cache.front.rows))):
            return None
        return Proposal(cache.points[row], origin=row, may_repeat=True)
