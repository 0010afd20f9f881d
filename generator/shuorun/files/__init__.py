"""Finding and reading input files, as people really save them."""
