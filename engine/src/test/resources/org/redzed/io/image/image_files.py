"""Writes images with Pillow, tifffile, nibabel and NumPy into the folder given.

Each line of its cases.txt has a file's name, options, a tolerance, and for each image in the file
its shape and the values that went in.
"""

import sys
from pathlib import Path
from typing import Any

import nibabel
import numpy as np
import tifffile
from PIL import Image, ImageCms, PngImagePlugin

Array = Any
FOLDER = Path(sys.argv[1])
RANDOM = np.random.default_rng(1)
LINES: list[str] = []


def draw(dtype: str, *shape: int) -> Array:
    if dtype.startswith("f"):
        return (RANDOM.normal(size=shape) * 100).astype(dtype)
    limits = np.iinfo(dtype)
    return RANDOM.integers(limits.min, limits.max, shape, dtype, endpoint=True)


def luminance(rgb: Array) -> Array:
    return rgb[..., :3].astype(float) @ [299, 587, 114] / 1000


def case(name: str, *images: Array, options: str = "", tolerance: float = 0) -> Path:
    cells = [name, options, str(tolerance)]
    for image in images:
        cells.append(" ".join(map(str, image.shape)))
        cells.append(" ".join(repr(float(v)).replace("nan", "NaN") for v in image.flat))
    LINES.append(";".join(cells))
    return FOLDER / name


def pictures() -> None:
    grey, deep, rgba = draw("u1", 9, 13), draw("u2", 9, 13), draw("u1", 9, 13, 4)
    rgba[::2, ::3, 3] = 0
    rgb, opaque = rgba[..., :3], rgba[..., 3] > 0
    gamma = PngImagePlugin.PngInfo()
    gamma.add(b"gAMA", (45455).to_bytes(4, "big"))
    Image.fromarray(grey).save(case("grey.png", grey), pnginfo=gamma)
    Image.fromarray(deep).save(case("deep.png", deep))
    Image.fromarray(rgb).save(case("rgb.png", luminance(rgb)))
    Image.fromarray(rgb).save(case("blue.png", rgb[..., 2], options="--channel blue"))
    Image.fromarray(rgba).save(case("alpha.png", rgba[..., 3], options="--channel alpha"))
    hidden = np.where(grey == grey[0, 0], np.nan, grey)
    Image.fromarray(grey).save(case("keyed.png", hidden), transparency=int(grey[0, 0]))
    palette = Image.fromarray(rgb).quantize(7)
    for kind in ("png", "tif"):
        Image.fromarray(grey > 99).save(case(f"bits.{kind}", grey > 99))
        palette.save(case(f"palette.{kind}", luminance(np.asarray(palette.convert("RGB")))))
        Image.fromarray(rgba).save(case(f"rgba.{kind}", np.where(opaque, luminance(rgb), np.nan)))
        veiled = Image.fromarray(np.dstack([grey, rgba[..., 3]]))
        veiled.save(case(f"veiled.{kind}", np.where(opaque, grey, np.nan)))
    Image.fromarray(grey > 99).save(case("fax.tif", grey > 99), compression="group4")
    Image.fromarray(grey).save(case("packed.tif", grey), compression="packbits")
    floats = draw("f4", 9, 13)
    for name, values, predictor in (("deep", deep, 2), ("rgb", rgb, 2), ("floats", floats, 3)):
        path = case(f"lzw-{name}.tif", values if values.ndim == 2 else luminance(values))
        Image.fromarray(values).save(path, compression="tiff_lzw", tiffinfo={317: predictor})
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    for name, values in (("grey.jpg", grey), ("rgb.jpg", rgb)):
        Image.fromarray(values).save(FOLDER / name, subsampling=0, icc_profile=profile)
        case(name, luminance(np.asarray(Image.open(FOLDER / name).convert("RGB"))), tolerance=1)


def stacks() -> None:
    write = tifffile.imwrite
    for dtype in ("u1", "i1", "u2", "i2", "u4", "i4", "f2", "f4", "f8"):
        values = draw(dtype, 19, 21)
        write(case(f"{dtype}.tif", values), values, byteorder=">", rowsperstrip=4)
        path = case(f"tiled-{dtype}.tif", values)
        write(path, values, tile=(16, 16), compression="zlib", predictor=dtype[0] != "f")
    grey, volume, rgb = draw("u1", 5, 6), draw("u2", 5, 6, 7), draw("u2", 6, 7, 3)
    write(case("inverted.tif", grey), grey, photometric="miniswhite")
    no_data = [(42113, "s", 0, str(grey[1, 1]))]
    write(case("land.tif", np.where(grey == grey[1, 1], np.nan, grey)), grey, extratags=no_data)
    write(case("rgb16.tif", luminance(rgb)), rgb, compression="zlib", predictor=True)
    planes = np.moveaxis(rgb, 2, 0)
    write(case("planes.tif", luminance(rgb)), planes, photometric="rgb", planarconfig="separate")
    path = case("bands.tif", volume[..., 5], options="--channel 5")
    write(path, volume, photometric="minisblack", planarconfig="contig")
    write(case("volume.tif", volume), volume)
    write(case("slices.tif", *volume, options="--image-axes 2"), volume)
    with tifffile.TiffWriter(case("pyramid.tif", grey)) as pages:
        pages.write(grey)
        pages.write(grey[::2, ::2], subfiletype=1)
    movie = draw("f4", 2, 3, 2, 5, 6)
    path = case("imagej.tif", *movie[:, :, 1], options="--channel 1")
    write(path, movie, imagej=True, metadata={"axes": "TZCYX"})
    # ImageJ saves 8 bits under a lookup table as a palette picture, whose indices are the data.
    table, stack = draw("u2", 3, 256), draw("u1", 5, 6, 7)
    write(case("lut.tif", grey), grey, imagej=True, colormap=table)
    write(case("luts.tif", stack), stack, imagej=True, colormap=table, metadata={"axes": "ZYX"})
    write(case("lut.ome.tif", grey), grey, photometric="palette", colormap=table)


def arrays() -> None:
    volume, movie = draw("i2", 3, 4, 5), draw("f4", 2, 3, 4, 5)
    nibabel.Nifti1Image(volume.T, np.eye(4)).to_filename(case("one.nii.gz", volume))
    nibabel.Nifti2Image(movie.T, np.eye(4)).to_filename(case("two.nii", *movie))
    scaled = nibabel.Nifti1Image(volume.T, np.eye(4), nibabel.Nifti1Header(endianness=">"))
    scaled.set_data_dtype("i2")
    scaled.header.set_slope_inter(0.5, -3)
    scaled.to_filename(case("scaled.nii", volume * 0.5 - 3))
    wide = draw("u8", 4, 5)
    np.save(case("wide.npy", wide, options="--kind image"), wide)
    two = "--kind image --image-axes 2"
    np.save(case("many.npy", *movie.reshape(6, 4, 5), options=two), np.asfortranarray(movie))
    np.save(case("volumes.npy", *movie, options="--kind image --image-axes 3"), movie)
    rgb = draw("u1", 2, 4, 5, 3)
    np.save(case("rgb.npy", *luminance(rgb), options=two + " --channel luminance"), rgb)
    rgba = draw("u1", 4, 5, 4)
    rgba[::2, ::3, 3] = 0
    for channel, values in (
        ("luminance", np.where(rgba[..., 3] > 0, luminance(rgba), np.nan)),
        ("green", np.where(rgba[..., 3] > 0, rgba[..., 1], np.nan)),
        ("alpha", rgba[..., 3]),
        ("1", rgba[..., 1]),
    ):
        np.save(case(f"rgba-{channel}.npy", values, options=f"{two} --channel {channel}"), rgba)
    bands = draw("u2", 5, 6, 9)
    np.save(case("bands.npy", bands[..., 7], options=two + " --channel 7"), bands)
    one = "--kind image --image-axes 1 --channel 7"
    np.save(case("signal.npy", bands[0, :, 7], options=one), bands[0])


pictures()
stacks()
arrays()
(FOLDER / "cases.txt").write_text("\n".join(LINES))
