"""Tables of numbers, as spreadsheets, scripts and other optimizers save them."""
