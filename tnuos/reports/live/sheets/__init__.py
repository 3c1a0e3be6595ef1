"""Where each block goes, and the sheets that hold them."""
