"""The two full-size networks that the reference data gives."""

from tnuos.api.importing import import_files

YEARS = {"gb-2021": "2021/22", "imported": "2026/27"}

_DOWNLOADS = ["ETYS 2024 *", "tec-register*", "NESO_int*", "tnuos_2026_27*", "gsp*", "tnuosgen*"]


def full_network(name, data, scratch):
    """The network's folder. The imported one is built under `scratch`."""
    if name != "imported":
        return data / name
    files = [path for pattern in _DOWNLOADS for path in sorted((data / "neso").glob(pattern))]
    import_files(files, year=YEARS[name], output=scratch / name)
    return scratch / name
