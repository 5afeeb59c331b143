"""Taking a visitor's file, showing how it was read, and reading it another way."""
