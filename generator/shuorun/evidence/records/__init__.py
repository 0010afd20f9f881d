"""The records of `data/records/`: what each claims, and how the calendars answer. See docs/records.md."""
