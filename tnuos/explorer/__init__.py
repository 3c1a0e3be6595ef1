"""The explorer: a local web server, its worker processes and its page."""
