"""Turns files of any format into sheets."""
