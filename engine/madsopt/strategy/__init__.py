"""What to try next: the descents of a run, their shares of the evaluations, and when to stop."""
