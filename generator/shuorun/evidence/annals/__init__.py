"""The first days of months that the imperial annals state: their extraction, and their verdicts."""
