"""Writes the tests' files into the current folder, each with the tool that people use for it."""

import datetime

import h5py
import numpy as np
import openpyxl
import scipy.io
import scipy.sparse
import xlsxwriter

POINTS = np.array([[0.1, 2.0], [3.0, 4.0], [5.0, 1 / 3]])
STACK = np.arange(12.0).reshape(2, 3, 2) ** 2
GRAPH = scipy.sparse.coo_matrix(([1.5, 2.5, 3.5], ([1, 1, 3], [2, 3, 2])), shape=(5, 5))
TYPES = ["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f4"]


def extremes(dtype: str) -> np.ndarray:
    limits = np.finfo(dtype) if "f" in dtype else np.iinfo(dtype)
    return np.array([[limits.min], [limits.max]], dtype=dtype)


def workbook(name: str, **sheets: list[list[object]]) -> None:
    book = openpyxl.Workbook()  # Its first sheet stays empty.
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title == "hidden" else "visible"
        for row in rows:
            sheet.append(row)
    book.save(name)


def workbooks() -> None:
    table = [["x", "y"], *POINTS.tolist()]
    workbook("points.xlsx", data=table, hidden=[[1, 2], [3, 4]])
    workbook("offset.xlsx", data=[[], [None, "Survey"], [], *([None, *row] for row in table)])
    workbook("several.xlsx", a=table, b=[[7, 8], [9, 10]])
    workbook("months.xlsx", data=[["t", "v"], [11.23, 1], [12.23, 2], [1.24, 3]])
    workbook("gap.xlsx", data=[["x", "y"], [1, 2], [], [3], [5, 6]])
    workbook("error.xlsx", data=[["x", "y"], [1, 2], ["#DIV/0!", 4], [5, 6]])
    workbook("formula.xlsx", data=[["x", "y"], [1, "=A2*2"], [2, "=A3*2"]])
    workbook("matrix.xlsx", data=[[None, "a", "b"], ["a", 0, 1.2], ["b", 1.2, 0]])
    workbook(
        "sites.xlsx",
        data=[
            ["site", "day", "value"],
            ['#1 "é"', datetime.date(2024, 3, 2), 1.5],
            ["b", datetime.date(2024, 1, 1), 9],
            ['#1 "é"', datetime.date(2023, 12, 31), 2.5],
        ],
    )
    for name, stored in [("placeholder.xlsx", 0), ("calculated.xlsx", 2.5)]:
        with xlsxwriter.Workbook(name, {"date_1904": True}) as book:
            sheet = book.add_worksheet()
            sheet.write_row(0, 0, ["at", "x", "y"])
            time = book.add_format({"num_format": "dd/mm/yyyy hh:mm"})
            rounded = book.add_format({"num_format": '[Red]0.0 "days"'})
            sheet.write_datetime(1, 0, datetime.datetime(2024, 3, 1, 12, 30), time)
            sheet.write_number(1, 1, 1.25, rounded)
            sheet.write_formula(1, 2, "=B2*2", None, stored)


def arrays() -> None:
    typed = {dtype: extremes(dtype) for dtype in TYPES}
    beside = {"points": POINTS, "rate": 44.1, "note": "text"}
    several = {"points": POINTS, "stack": STACK, "series": np.array([1.0, 4.0, 2.0]), **typed}
    np.savez("points.npz", **beside)
    np.savez_compressed("several.npz", **several)
    scipy.io.savemat("points.mat", beside)
    scipy.io.savemat("several.mat", several, do_compression=True)
    scipy.io.savemat("struct.mat", {"run": {"points": POINTS, "seed": 1}})
    scipy.io.savemat("complex.mat", {"z": POINTS * 1j})
    scipy.io.savemat("old.mat", {"points": POINTS}, format="4")
    with h5py.File("points.h5", "w") as file:
        file.create_group("run").update(beside)
        file["elsewhere"] = h5py.ExternalLink("several.h5", "/stack")
        file["run/loop"] = file["run"]
    with h5py.File("several.h5", "w", libver="latest") as file:
        file.update(several)
    scipy.io.mmwrite("points.mtx", POINTS, precision=17)
    scipy.io.mmwrite("symmetric.mtx", np.array([[0, 1, 2], [1, 0, 3], [2, 3, 0]]))
    scipy.io.mmwrite("graph.mtx", GRAPH + GRAPH.T)
    scipy.io.savemat("graph.mat", {"graph": GRAPH})
    for layout in ["csr", "csc", "coo"]:
        scipy.sparse.save_npz(f"{layout}.npz", GRAPH.asformat(layout))


def hdf5() -> None:
    with h5py.File("stored.h5", "w") as file:
        file.create_dataset("big-endian", data=POINTS, dtype=">f8")
        for codec in ["gzip", "lzf"]:
            file.create_dataset(codec, data=POINTS, chunks=(2, 1), compression=codec, shuffle=True)
        file.create_dataset("summed", data=STACK[0], dtype="f4", shuffle=True, fletcher32=True)
        file["truth"] = np.array([[True, False], [False, True]])
        file["records"] = np.zeros(3, dtype=[("x", "f8"), ("y", "f8")])
        file.create_dataset("unwritten", (4, 2), "f8", chunks=(2, 2), fillvalue=7)[:2] = 1
        file["packed"] = np.array([[2], [-99], [4]], dtype="i2")
        file["packed"].attrs.update(scale_factor=0.5, add_offset=[10.0], _FillValue=-99)
    # MATLAB 7.3's layout: a block of text, and the axes backwards.
    with h5py.File("new.mat", "w", userblock_size=512) as file:
        file["points"] = POINTS.T
        file["points"].attrs["MATLAB_class"] = np.bytes_("double")
    with open("new.mat", "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file")


workbooks()
arrays()
hdf5()
