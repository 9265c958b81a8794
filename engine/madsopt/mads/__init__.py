"""The parts of MADS that the textbook names: iteration, mesh, poll, directions and barrier."""
