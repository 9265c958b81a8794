"""Text as people and NOMAD write it. Pure functions: the caller opens the files."""
