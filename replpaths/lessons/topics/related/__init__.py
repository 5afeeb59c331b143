"""Before and after the paper: five short lessons that place it."""
