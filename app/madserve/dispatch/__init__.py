"""Where engine steps run, and how waiting requests hear of them."""
