"""Legends, the symbols that they define, and the lines that join those symbols. Knows no trade."""
