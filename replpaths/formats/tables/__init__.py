"""Rows and columns, whose meaning has to be told from what they hold."""
