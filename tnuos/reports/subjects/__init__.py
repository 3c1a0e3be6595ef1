"""One module for each kind of report, which gathers what its template needs."""
