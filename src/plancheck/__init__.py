"""Checks a plan submittal against a jurisdiction's checklist."""
