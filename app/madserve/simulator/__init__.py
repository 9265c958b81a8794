"""A simulator without a wrapper: decks are written from templates, and outputs read by rules.

`evaluation` is the one sequence of steps, whether `local` or a container gives it a place to run.
Nothing here loads numpy.
"""
