"""Where results that release 0.1.0 pickled look for their class."""

from madsopt.api.minimize import Result

__all__ = ["Result"]
