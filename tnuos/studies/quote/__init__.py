"""What a new plant would pay, year by year."""
