"""A critical edition of the Chinese calendar."""

__version__ = "0.1.0"
RELEASE_YEAR = 2026
