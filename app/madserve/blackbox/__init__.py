"""NOMAD's blackbox protocol: points go in through a file, and outputs come back as text.

`outputs`, `named` and `protocol` are pure; the others work on this machine. None loads numpy.
"""
