"""Reads files as operators save them, and stores their records in the raw schema."""
