"""NOMAD's blackbox protocol: points go in through a file, and outputs come back as text.

`outputs` and `protocol` are pure; `program` runs a process on this machine. None loads numpy.
"""
