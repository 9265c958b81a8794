"""Solution quality for a number of evaluations, beside other optimizers."""
