"""A run as one page of HTML, which opens with no server and no network."""
