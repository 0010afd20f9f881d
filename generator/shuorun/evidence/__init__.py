"""Records, witnesses and the modern sky: verdicts and accuracy."""
