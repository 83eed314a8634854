"""Commands that settle a difference with a counterparty."""
