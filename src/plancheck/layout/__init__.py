"""Finds what is on a sheet: paragraphs, tables, title block, views and marks."""
