"""The telling that several lessons share."""
