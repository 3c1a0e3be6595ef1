"""The colours of charts: Okabe and Ito's set, which colour-blind readers can tell apart."""

COLOURS = ("#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#000000", "#F0E442")
RISE = "#D55E00"
FALL = "#0072B2"
LEVEL = "#5B6672"
INK = "#1C2733"
RULE = "#DDE2E7"
SHADES = ("#CCE3F0", "#99C7E0", "#66AAD1", "#338EC1")
LAND = "#E9EDF1"


def tint(colour: str, strength: float) -> str:
    """The colour mixed with white. A strength of 1 leaves it as it is."""
    channels = (round(255 - (255 - each) * strength) for each in bytes.fromhex(colour[1:]))
    return f"#{bytes(channels).hex().upper()}"
