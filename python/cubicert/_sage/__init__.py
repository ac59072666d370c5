"""Sage's objects. Nothing imports this until it has met one, or has been asked for one."""
