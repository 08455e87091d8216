"""Checklists, the engine that runs them, and the checks that they choose from."""
