"""The checks, by topic. Every module here is loaded by the registry."""
