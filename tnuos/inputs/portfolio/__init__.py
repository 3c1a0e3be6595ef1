"""A user's generators and demand sites, with their meter data, as one more layer of a run."""
