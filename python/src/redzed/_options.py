"""The options of `redzed run`. PythonOptionsTest generates this file; do not edit it."""

from collections.abc import Mapping, Sequence
from datetime import timedelta
from os import PathLike
from typing import Literal, TypeAlias, TypedDict

from pyspark.sql import DataFrame

_Text: TypeAlias = str | PathLike[str]


class DiagramOptions(TypedDict, total=False):
    """What the input is, how to cut it and what to compute. None leaves an option out."""

    kind: Literal["points", "series", "distance", "lower-distance", "upper-distance", "correlation", "sparse", "complex", "image"] | None
    """points (default), series, distance (square), lower-distance, upper-distance,
    correlation, sparse (rows 'i j d', from 0 or by name), complex (rows 'v0 v1 ... value')
    or image."""
    id: str | int | Sequence[str | float] | None
    """Rows with the same values in these columns form a dataset. Default: each file is one."""
    id_root: _Text | float | None
    """Files are named by their path below this folder. Default: the deepest one that holds
    all inputs."""
    columns: str | int | Sequence[str | float] | None
    """The numbers: several columns, or one array or vector column. Default: every numeric
    column that no other option names."""
    order: _Text | float | None
    """The columns that order a dataset's rows. A date and then a time are one value. Default:
    as in the files."""
    keep: str | int | Sequence[str | float] | None
    """Labels to copy to the diagrams, from each window's first row."""
    split_on_blank: bool | None
    """Blank lines part the datasets in a file."""
    missing: Literal["refuse", "drop", "skip", "interpolate"] | None
    """What to do about a gap: refuse (default), drop its row, skip the windows that hold it,
    or interpolate up to max_gap and skip beyond."""
    series_in_rows: bool | None
    """Each row is a whole series, as in the UCR archive and in wide tables. Name its label
    with keep, or its id with id."""
    strict: bool | None
    """Fail a dataset whose reading draws a warning, as a scheduled job should."""
    format: _Text | float | None
    """text or csv (any separator), xlsx, parquet, json, npy, npz, mat, hdf5, mtx, xyz, pdb,
    cif, lammps, gro, off, ply, obj, png, jpeg, tiff, nifti, perseus, ts, dipha, binary
    (Ripser's float32 triangle), phat, table (in the catalog), or spark:NAME for any Spark
    source. Default: by extension and content. Files may be packed with gzip, zstd or
    bzip2."""
    delimiter: _Text | float | None
    """The separator in text: a character, tab or space. Default: found from the file."""
    decimal: str | None
    """The decimal mark: '.' or ','. Default: found from the file."""
    header: bool | None
    """Whether the first row names the columns. Default: found from the file."""
    date_format: _Text | float | None
    """The form of dates in the order column, such as dd/MM/yyyy."""
    encoding: _Text | float | None
    """The character set of text, such as windows-1252. Default: found from the file."""
    variable: _Text | float | None
    """The sheet of a workbook, or the array in an .npz, .mat or HDF5 file."""
    window: str | float | timedelta | Sequence[float] | None
    """Sliding windows of N rows, or of a time such as 1h along order. An unfinished last
    window is left out."""
    stride: str | float | timedelta | Sequence[float] | None
    """Start a window, or a tile, every S. Default: its length."""
    window_by: Literal["rows", "value"] | None
    """What a plain number in window and stride measures: rows (default), or the values of a
    numeric order column."""
    window_origin: str | float | timedelta | Sequence[float] | None
    """Where window 0 by time or value, and the grid, start. Default: 1970-01-01 UTC, or 0."""
    resample: str | float | timedelta | Sequence[float] | None
    """Put rows on a grid along order, such as 1s. A step gets the mean of its rows, and one
    without any is a gap."""
    max_gap: str | float | timedelta | Sequence[float] | None
    """The longest gap that missing interpolate fills, in values or as a time. Default: 10."""
    embed_dim: int | None
    """(D) Delay embedding: point i is rows i, i+T, ..., i+(D-1)T. Default: 3 for a series of
    one column, none for several."""
    embed_delay: int | None
    """The delay of the embedding. Default: 1."""
    sample: int | None
    """(N) Compute on a subsample of N points."""
    sampler: Literal["farthest", "random"] | None
    """How to pick them. Default: farthest, from point 0, and in later repeats from a seeded
    point."""
    repeats: int | None
    """(K) Draw K subsamples. Default: 1."""
    seed: int | None
    """Draws depend only on this and the diagram's key. Default: 0."""
    metric: Literal["euclidean", "manhattan", "chebyshev", "cosine", "correlation", "haversine", "hamming"] | None
    """euclidean (default), manhattan, chebyshev, cosine (1-cos), correlation, haversine
    (latitude and longitude in degrees; km) or hamming (a count)."""
    correlation_distance: Literal["sqrt", "one-minus", "absolute"] | None
    """sqrt for sqrt(2(1-r)) (default), one-minus for 1-r, or absolute for 1-|r|."""
    asymmetric: Literal["refuse", "mean", "min", "max", "lower", "upper"] | None
    """refuse, mean, min, max, lower or upper. Default: lower where the halves differ only by
    rounding (2e-4 relative), else refuse."""
    vertex_births: bool | None
    """Take the diagonal, or rows 'i i d', as the births of the vertices."""
    vertex_count: int | None
    """The vertices of a sparse input. Default: the largest plus one."""
    filtration: Literal["rips", "alpha", "discrete", "sublevel", "superlevel"] | None
    """rips (default), alpha (balls around points in the plane or in space), discrete (Rips
    with every 4-cycle filled), sublevel (default for images) or superlevel."""
    periodic: str | int | Sequence[str | float] | None
    """Space wraps around: cell takes each frame's own cell, or give its lengths (inf for a
    direction that does not repeat), or the columns that hold them. For images, the axes
    that wrap. none confirms that a file's cell is to be ignored."""
    pixels: Literal["top-cells", "vertices"] | None
    """What pixels are in the complex. Default: top-cells, as in GUDHI, which touch at their
    corners. vertices, as in CubicalRipser, do not."""
    image_axes: int | None
    """How many of an array's last axes form one image; the others count images. A NumPy array
    of three or more axes needs it."""
    channel: _Text | float | None
    """luminance (default), red, green, blue, alpha, or a number from 0. For an array, it also
    says that the last axis holds the channels."""
    tile: int | None
    """(N) Cut an image into patches of N pixels a side, with a diagram each. Unfinished ones
    are left out."""
    signed_distance: float | None
    """Filter by each pixel's distance to the other side of this level, which is negative at
    or below it."""
    radii: _Text | float | None
    """Start each point as a ball, for a weighted alpha complex. Name the column of radii, or
    pass vdw for the van der Waals radii of the atoms' elements."""
    select: str | int | Sequence[str | float] | None
    """Keep only the atoms of these elements, such as O or Si,O."""
    max_dim: int | None
    """The highest homology dimension. Default: 1."""
    threshold: float | None
    """The longest edge, inclusive. Default: none."""
    modulus: int | None
    """The prime of the coefficient field. Default: 2."""
    dtm: int | None
    """(K) Weight points by their distance to measure, over K neighbours."""
    approximate: float | None
    """(EPS) Use a sparse Rips filtration: each birth and death is within a factor of
    1/(1-EPS) of the exact one. EPS is below 1. Default: 0, which is exact."""
    min_persistence: float | None
    """(E) Keep bars longer than E. Default: 0."""
    simplices: bool | None
    """Give each bar its birth and death simplex."""
    cycles: bool | None
    """Give each bar of dimension 1 and up a cycle: the points that form it."""
    cocycles: bool | None
    """Give each bar of dimension 1 a cocycle."""
    enumeration: Literal["auto", "link", "active", "all"] | None
    """auto (default), link, active or all. All give the same bars."""
    memory_limit: str | None
    """Per diagram, such as 512m. Default: the task's share of the heap."""
    time_limit: str | timedelta | None
    """Per diagram, such as 30s. Default: none."""


class RunOptions(DiagramOptions, total=False):
    """Also where the input and the tables are."""

    input: _Text | Sequence[_Text] | DataFrame | None
    """A file, a folder, a glob or a Hadoop URI; with format table, a name. It takes several."""
    read_option: Mapping[str, str | float | bool] | None
    """An option for Spark's reader of a table. It takes several."""
    where: _Text | float | None
    """Read only the rows of a table that meet this condition."""
    dataset: _Text | float | None
    """Take all rows of a table, in however many files, as one dataset of this name."""
    output: _Text | float | None
    """The folder of the tables diagrams, bars and runs, or table:CATALOG.NAMESPACE to keep
    them in a catalog."""
    mode: Literal["update", "overwrite"] | None
    """update (default) computes what is new or changed; overwrite starts afresh."""
    table_format: Literal["parquet", "delta", "iceberg"] | None
    """parquet (default), delta or iceberg. A catalog's default is its own format."""
    partition_by: str | int | Sequence[str | float] | None
    """Partition diagrams and bars by columns of id or keep, or by window_date, the day on
    which a window starts. An update without it keeps the stored partitions."""
    prune: bool | None
    """Allow an update to remove stored windows whose rows have expired from the input."""
    verify: bool | None
    """Read all the input, also the files that look as the last run found them."""
    save_every: str | timedelta | None
    """About how often a long run saves its work. Default: 5m."""
    dry_run: bool | None
    """Show what would be computed and removed, with estimates; change no table."""
    summary: _Text | float | None
    """Write the run's counts, times and status to this file or Hadoop URI."""
    max_failures: str | float | timedelta | Sequence[float] | None
    """How many diagrams may fail before the exit status is 3: a count, or a percentage such
    as 5%. Default: 0."""


YES_OR_NO = ["header"]

HELP = {
    "input": (
        "A file, a folder, a glob or a Hadoop URI; with format table, a name. It takes several."
    ),
    "read_option": (
        "An option for Spark's reader of a table. It takes several."
    ),
    "where": (
        "Read only the rows of a table that meet this condition."
    ),
    "dataset": (
        "Take all rows of a table, in however many files, as one dataset of this name."
    ),
    "output": (
        "The folder of the tables diagrams, bars and runs, or table:CATALOG.NAMESPACE to keep "
        "them in a catalog."
    ),
    "mode": (
        "update (default) computes what is new or changed; overwrite starts afresh."
    ),
    "table_format": (
        "parquet (default), delta or iceberg. A catalog's default is its own format."
    ),
    "partition_by": (
        "Partition diagrams and bars by columns of id or keep, or by window_date, the day on "
        "which a window starts. An update without it keeps the stored partitions."
    ),
    "prune": (
        "Allow an update to remove stored windows whose rows have expired from the input."
    ),
    "verify": (
        "Read all the input, also the files that look as the last run found them."
    ),
    "save_every": (
        "About how often a long run saves its work. Default: 5m."
    ),
    "dry_run": (
        "Show what would be computed and removed, with estimates; change no table."
    ),
    "summary": (
        "Write the run's counts, times and status to this file or Hadoop URI."
    ),
    "max_failures": (
        "How many diagrams may fail before the exit status is 3: a count, or a percentage such "
        "as 5%. Default: 0."
    ),
    "kind": (
        "points (default), series, distance (square), lower-distance, upper-distance, "
        "correlation, sparse (rows 'i j d', from 0 or by name), complex (rows 'v0 v1 ... value') "
        "or image."
    ),
    "id": (
        "Rows with the same values in these columns form a dataset. Default: each file is one."
    ),
    "id_root": (
        "Files are named by their path below this folder. Default: the deepest one that holds "
        "all inputs."
    ),
    "columns": (
        "The numbers: several columns, or one array or vector column. Default: every numeric "
        "column that no other option names."
    ),
    "order": (
        "The columns that order a dataset's rows. A date and then a time are one value. Default: "
        "as in the files."
    ),
    "keep": (
        "Labels to copy to the diagrams, from each window's first row."
    ),
    "split_on_blank": (
        "Blank lines part the datasets in a file."
    ),
    "missing": (
        "What to do about a gap: refuse (default), drop its row, skip the windows that hold it, "
        "or interpolate up to max_gap and skip beyond."
    ),
    "series_in_rows": (
        "Each row is a whole series, as in the UCR archive and in wide tables. Name its label "
        "with keep, or its id with id."
    ),
    "strict": (
        "Fail a dataset whose reading draws a warning, as a scheduled job should."
    ),
    "format": (
        "text or csv (any separator), xlsx, parquet, json, npy, npz, mat, hdf5, mtx, xyz, pdb, "
        "cif, lammps, gro, off, ply, obj, png, jpeg, tiff, nifti, perseus, ts, dipha, binary "
        "(Ripser's float32 triangle), phat, table (in the catalog), or spark:NAME for any Spark "
        "source. Default: by extension and content. Files may be packed with gzip, zstd or "
        "bzip2."
    ),
    "delimiter": (
        "The separator in text: a character, tab or space. Default: found from the file."
    ),
    "decimal": (
        "The decimal mark: '.' or ','. Default: found from the file."
    ),
    "header": (
        "Whether the first row names the columns. Default: found from the file."
    ),
    "date_format": (
        "The form of dates in the order column, such as dd/MM/yyyy."
    ),
    "encoding": (
        "The character set of text, such as windows-1252. Default: found from the file."
    ),
    "variable": (
        "The sheet of a workbook, or the array in an .npz, .mat or HDF5 file."
    ),
    "window": (
        "Sliding windows of N rows, or of a time such as 1h along order. An unfinished last "
        "window is left out."
    ),
    "stride": (
        "Start a window, or a tile, every S. Default: its length."
    ),
    "window_by": (
        "What a plain number in window and stride measures: rows (default), or the values of a "
        "numeric order column."
    ),
    "window_origin": (
        "Where window 0 by time or value, and the grid, start. Default: 1970-01-01 UTC, or 0."
    ),
    "resample": (
        "Put rows on a grid along order, such as 1s. A step gets the mean of its rows, and one "
        "without any is a gap."
    ),
    "max_gap": (
        "The longest gap that missing interpolate fills, in values or as a time. Default: 10."
    ),
    "embed_dim": (
        "(D) Delay embedding: point i is rows i, i+T, ..., i+(D-1)T. Default: 3 for a series of "
        "one column, none for several."
    ),
    "embed_delay": (
        "The delay of the embedding. Default: 1."
    ),
    "sample": (
        "(N) Compute on a subsample of N points."
    ),
    "sampler": (
        "How to pick them. Default: farthest, from point 0, and in later repeats from a seeded "
        "point."
    ),
    "repeats": (
        "(K) Draw K subsamples. Default: 1."
    ),
    "seed": (
        "Draws depend only on this and the diagram's key. Default: 0."
    ),
    "metric": (
        "euclidean (default), manhattan, chebyshev, cosine (1-cos), correlation, haversine "
        "(latitude and longitude in degrees; km) or hamming (a count)."
    ),
    "correlation_distance": (
        "sqrt for sqrt(2(1-r)) (default), one-minus for 1-r, or absolute for 1-|r|."
    ),
    "asymmetric": (
        "refuse, mean, min, max, lower or upper. Default: lower where the halves differ only by "
        "rounding (2e-4 relative), else refuse."
    ),
    "vertex_births": (
        "Take the diagonal, or rows 'i i d', as the births of the vertices."
    ),
    "vertex_count": (
        "The vertices of a sparse input. Default: the largest plus one."
    ),
    "filtration": (
        "rips (default), alpha (balls around points in the plane or in space), discrete (Rips "
        "with every 4-cycle filled), sublevel (default for images) or superlevel."
    ),
    "periodic": (
        "Space wraps around: cell takes each frame's own cell, or give its lengths (inf for a "
        "direction that does not repeat), or the columns that hold them. For images, the axes "
        "that wrap. none confirms that a file's cell is to be ignored."
    ),
    "pixels": (
        "What pixels are in the complex. Default: top-cells, as in GUDHI, which touch at their "
        "corners. vertices, as in CubicalRipser, do not."
    ),
    "image_axes": (
        "How many of an array's last axes form one image; the others count images. A NumPy array "
        "of three or more axes needs it."
    ),
    "channel": (
        "luminance (default), red, green, blue, alpha, or a number from 0. For an array, it also "
        "says that the last axis holds the channels."
    ),
    "tile": (
        "(N) Cut an image into patches of N pixels a side, with a diagram each. Unfinished ones "
        "are left out."
    ),
    "signed_distance": (
        "Filter by each pixel's distance to the other side of this level, which is negative at "
        "or below it."
    ),
    "radii": (
        "Start each point as a ball, for a weighted alpha complex. Name the column of radii, or "
        "pass vdw for the van der Waals radii of the atoms' elements."
    ),
    "select": (
        "Keep only the atoms of these elements, such as O or Si,O."
    ),
    "max_dim": (
        "The highest homology dimension. Default: 1."
    ),
    "threshold": (
        "The longest edge, inclusive. Default: none."
    ),
    "modulus": (
        "The prime of the coefficient field. Default: 2."
    ),
    "dtm": (
        "(K) Weight points by their distance to measure, over K neighbours."
    ),
    "approximate": (
        "(EPS) Use a sparse Rips filtration: each birth and death is within a factor of "
        "1/(1-EPS) of the exact one. EPS is below 1. Default: 0, which is exact."
    ),
    "min_persistence": (
        "(E) Keep bars longer than E. Default: 0."
    ),
    "simplices": (
        "Give each bar its birth and death simplex."
    ),
    "cycles": (
        "Give each bar of dimension 1 and up a cycle: the points that form it."
    ),
    "cocycles": (
        "Give each bar of dimension 1 a cocycle."
    ),
    "enumeration": (
        "auto (default), link, active or all. All give the same bars."
    ),
    "memory_limit": (
        "Per diagram, such as 512m. Default: the task's share of the heap."
    ),
    "time_limit": (
        "Per diagram, such as 30s. Default: none."
    ),
}
