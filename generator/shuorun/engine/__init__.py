"""Pure arithmetic: each system computed from its treatise. Nothing here reads a file."""
