"""The way from a run to the player: its notes, the board that a lesson writes on, and the frames."""
