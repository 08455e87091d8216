"""Checks an archive of submittals, and picks up where it stopped."""
