"""What the service does, as blocking functions that know nothing of HTTP or Celery.

Each takes a `context.Service`. Asks and results are stored first and numbered in order;
`stepping.advance` later feeds them to the engine.
"""
