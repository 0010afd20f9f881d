"""A critical edition of the Chinese calendar."""

__version__ = "0.1.0"
