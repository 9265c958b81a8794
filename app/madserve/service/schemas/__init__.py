"""What callers send and get back, and how rows become replies."""
