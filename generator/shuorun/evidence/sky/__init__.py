"""The modern sky, and how far each system stood from it. See docs/sky.md."""
