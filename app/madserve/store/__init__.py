"""The SQL store: a module for each table, on SQLite or PostgreSQL.

Whoever writes a run's rows first locks that run's own row (`runs.lock`, `runs.receive` or
`runs.commit_step`), so writes to one run are serial on both databases.

Frequent statements are module constants with bind parameters: building one costs more than
running it.
"""
