"""What one visitor has chosen, and where that is kept: the session, the address and the browser."""
