"""Spice's instant answers, as a plugin of SearXNG."""

from .plugin import SpicePlugin

__all__ = ["SpicePlugin"]
