"""What a user does to a run: create, fork, pause, change, resume, import into and delete it."""
