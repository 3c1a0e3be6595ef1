"""Many variants of a case at once, carried through the rules as an axis of draws."""
