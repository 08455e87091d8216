"""The trade: emergency responder radio coverage."""
