"""Many writers over one result."""
