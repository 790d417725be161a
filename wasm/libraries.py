#!/usr/bin/env python3
"""libraries.py FOLDER STAMP: builds the libraries that the engine needs for WebAssembly.

FOLDER gets include/, libraries.a and licences.txt, and keeps them until this recipe changes.
"""

import fcntl
import hashlib
import os
import re
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import glib_config
from sources import Failure, fetch, mirror, run


@dataclass
class Library:
    """Each list is of words, and paths are patterns within the package's folder."""

    package: str
    files: str
    headers: str  # that the engine includes
    includes: str = "."
    macros: str = ""


LIBRARIES = [
    Library(
        "glib2.0",
        files=" ".join(f"glib/g{name}.c" for name in """
            arcbox array asyncqueue atomic base64 bytes charset checksum convert dataset environ
            error fileutils hash hostutils lib-init list main mem messages pattern printf qsort
            quark queue rand rcbox refcount regex slice slist stdio strfuncs string strvbuilder
            testutils thread thread-posix threadpool timer unidecomp uniprop uri utf8 utils
            """.split()) + " glib/libcharset/localcharset.c",
        headers="glib/glib.h glib/glibconfig.h",
        includes=". glib ../pcre2/src",
        macros=glib_config.MACROS + ' GLIB_CHARSETALIAS_DIR="/"',
    ),
    Library(
        "pcre2",
        files=" ".join(f"src/pcre2_{name}.c" for name in """
            auto_possess chartables compile config context error extuni find_bracket jit_compile
            match match_data newline ord2utf pattern_info script_run string_utils study substring
            tables ucd valid_utf xclass
            """.split()),
        headers="",
        includes="src",
        macros="HAVE_CONFIG_H HAVE_MEMMOVE PCRE2_CODE_UNIT_WIDTH=8 PCRE2_STATIC SUPPORT_UNICODE",
    ),
    Library(
        "gsl",
        files="""
            blas/blas.c block/init.c cblas/d*.c cblas/xerbla.c cdf/chisq.c cdf/gamma.c
            eigen/symmv.c err/error.c err/stream.c fit/linear.c integration/cquad.c
            integration/glfixed.c linalg/householder.c linalg/symmtd.c matrix/init.c
            matrix/rowcol.c matrix/submatrix.c matrix/view.c qrng/inline.c qrng/qrng.c
            qrng/sobol.c sort/sortvec.c specfunc/elementary.c specfunc/erfc.c specfunc/exp.c
            specfunc/expint.c specfunc/gamma.c specfunc/gamma_inc.c specfunc/hyperg*.c
            specfunc/bessel*.c specfunc/beta.c specfunc/laguerre.c specfunc/poch.c
            specfunc/pow_int.c specfunc/result.c
            specfunc/log.c specfunc/psi.c specfunc/trig.c specfunc/zeta.c statistics/median.c
            statistics/select.c sys/coerce.c sys/fdiv.c sys/infnan.c sys/pow_int.c vector/copy.c
            vector/minmax.c vector/subvector.c vector/view.c
            """,
        headers="",
        macros="""HAVE_INLINE HAVE_C99_INLINE HAVE_DECL_ISFINITE HAVE_DECL_ISINF HAVE_DECL_ISNAN
                  HAVE_IEEE_COMPARISONS GSL_RANGE_CHECK=0 GSL_COERCE_DBL(x)=(x)
                  RETURN_IF_NULL(x)=if(!(x))return; DISCARD_STATUS(s)=(void)(s)""",
    ),
    Library(
        "json-c",
        files="""arraylist.c debug.c json_object.c json_tokener.c json_util.c linkhash.c printbuf.c
                 random_seed.c strerror_override.c""",
        headers="json*.h arraylist.h debug.h linkhash.h printbuf.h",
        macros="""
            _GNU_SOURCE STDC_HEADERS HAVE_DECL_INFINITY HAVE_DECL_ISINF HAVE_DECL_ISNAN
            HAVE_DECL_NAN HAVE_FCNTL_H HAVE_LIMITS_H HAVE_SNPRINTF HAVE_STDARG_H HAVE_STDINT_H
            HAVE_STDLIB_H
            HAVE_STRCASECMP HAVE_STRDUP HAVE_STRINGS_H HAVE_STRNCASECMP HAVE_STRTOLL HAVE_STRTOULL
            HAVE_SYS_STAT_H HAVE_UNISTD_H HAVE_VASPRINTF HAVE_VSNPRINTF SIZEOF_INT=4 SIZEOF_LONG=4
            SIZEOF_LONG_LONG=8 SIZEOF_INT64_T=8 SIZEOF_SIZE_T=4 SIZEOF_SSIZE_T=4 SSIZE_T=ssize_t
            OVERRIDE_GET_RANDOM_SEED=return(1)
            """,
    ),
    Library(
        "zlib",
        files="adler32.c crc32.c deflate.c inffast.c inflate.c inftrees.c trees.c zutil.c",
        headers="zlib.h zconf.h",
    ),
    Library(
        "bzip2",
        files="bzlib.c crctable.c decompress.c huffman.c randtable.c",
        headers="bzlib.h",
    ),
    Library(
        "xz-utils",
        files=" ".join(f"src/liblzma/{name}.c" for name in """
            check/check check/crc*_fast check/crc*_table check/sha256 common/block_decoder
            common/block_header_decoder common/block_util common/common common/filter_common
            common/filter_decoder common/filter_flags_decoder common/index_hash
            common/stream_decoder common/stream_flags_common common/stream_flags_decoder
            common/vli_decoder common/vli_size lz/lz_decoder lzma/lzma*_decoder
            """.split()),
        headers="src/liblzma/api/lzma*",
        includes="src/common src/liblzma/*",
        macros="""HAVE_STDBOOL_H HAVE_STDINT_H HAVE_INTTYPES_H HAVE_CHECK_CRC32 HAVE_CHECK_CRC64
                  HAVE_CHECK_SHA256 HAVE_DECODERS HAVE_DECODER_LZMA1 HAVE_DECODER_LZMA2
                  SIZEOF_SIZE_T=4""",
    ),
    Library(
        "libzstd",
        files="lib/common/*.c lib/decompress/*.c",
        headers="lib/zstd.h lib/zstd_errors.h",
        macros="HUF_FORCE_DECOMPRESS_X1 ZSTD_FORCE_DECOMPRESS_SEQUENCES_SHORT ZSTD_NO_INLINE",
    ),
    Library(
        "libyaml",
        files="src/api.c src/parser.c src/reader.c src/scanner.c",
        headers="include/yaml.h",
        includes="include",
        macros='YAML_VERSION_STRING="0" YAML_VERSION_MAJOR=0 YAML_VERSION_MINOR=0 '
        "YAML_VERSION_PATCH=0",
    ),
]


def found(folder: Path, patterns: str) -> list[Path]:
    return [path for pattern in patterns.split()
            for path in (sorted(folder.glob(pattern)) if "*" in pattern else [folder / pattern])]


def version_of(package: Path) -> str:
    return run(["dpkg-parsechangelog", "--show-field", "Version"], package).strip()


def configure(sources: Path) -> None:
    """Writes the headers that each library's own set-up would. Macros stand in for config.h."""
    glib, gsl, json_c, pcre = (sources / name for name in ("glib2.0", "gsl", "json-c", "pcre2/src"))
    for folder in (glib, gsl, json_c):
        (folder / "config.h").write_text("")
    (glib / "glib/glibconfig.h").write_text(glib_config.fill(
        (glib / "glib/glibconfig.h.in").read_text(), version_of(glib).partition("-")[0]))
    for template in [*pcre.glob("*.generic"), *pcre.glob("*.dist")]:
        shutil.copy(template, template.with_suffix(""))
    (json_c / "json_config.h").write_text("#define JSON_C_HAVE_INTTYPES_H 1\n")
    (json_c / "json.h").write_text(re.sub(r"@\w+@", "", (json_c / "json.h.cmakein").read_text()))
    headers = found(gsl, "gsl_*.h */gsl_*.h")
    (gsl / "gsl").mkdir(exist_ok=True)
    for header in headers:
        shutil.copy(header, gsl / "gsl")


def compile_all(sources: Path) -> list[str]:
    """Returns the objects."""
    # emcc takes longer to start than its Clang takes to compile a file.
    clang = ["clang-" + run(["em-config", "CLANG_ADD_VERSION"], sources).strip(),
             *run(["emcc", "--cflags"], sources).split()]
    commands = []
    for library in LIBRARIES:
        folder = sources / library.package
        flags = [*(f"-I{path}" for path in found(folder, library.includes)),
                 *(f"-D{macro}" for macro in library.macros.split()),
                 f"-ffile-prefix-map={sources}/="]
        commands += [[*clang, "-Os", "-w", *flags, "-c", str(file), "-o", f"{file}.o"]
                     for file in found(folder, library.files)]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        list(pool.map(lambda command: run(command, sources), commands))
    return [command[-1] for command in commands]


def install_headers(sources: Path, include: Path) -> None:
    shutil.copytree(sources / "gsl/gsl", include / "gsl")
    for header in found(sources / "glib2.0", "glib/*.h glib/deprecated/*.h"):
        copy = include / header.relative_to(sources / "glib2.0")
        copy.parent.mkdir(exist_ok=True, parents=True)
        shutil.copy(header, copy)
    for library in LIBRARIES:
        for path in found(sources / library.package, library.headers):
            if path.is_dir():
                shutil.copytree(path, include / path.name)
            else:
                shutil.copy(path, include)


def licences(sources: Path) -> str:
    """Debian's account of each copyright, and the common licences that those refer to."""
    texts = {f"{library.package} {version_of(sources / library.package)}":
             (sources / library.package / "debian/copyright").read_text() for library in LIBRARIES}
    texts["Emscripten, with musl"] = Path("/usr/share/doc/emscripten/copyright").read_text()
    for name in ("LGPL-2.1", "Apache-2.0"):
        texts[name] = Path("/usr/share/common-licenses", name).read_text()
    return "".join(f"\n\n{'=' * 79}\n{title}\n{'=' * 79}\n\n{text}"
                   for title, text in texts.items())


def build(folder: Path) -> None:
    sources = folder / "sources"
    for old in (sources, folder / "include"):
        shutil.rmtree(old, ignore_errors=True)
    sources.mkdir()
    fetch([library.package for library in LIBRARIES], sources, mirror(folder))
    configure(sources)
    objects = compile_all(sources)
    (folder / "libraries.a").unlink(missing_ok=True)
    run(["emar", "qcs", "libraries.a", *objects], folder)  # q keeps objects of the same name
    install_headers(sources, folder / "include")
    (folder / "licences.txt").write_text(licences(sources))
    shutil.rmtree(sources)


def main(folder: Path, stamp: Path) -> None:
    here = Path(__file__).parent
    recipe = hashlib.sha256(b"".join(
        (here / name).read_bytes() for name in ("libraries.py", "glib_config.py"))).hexdigest()
    folder.mkdir(parents=True, exist_ok=True)
    with open(folder / "recipe", "a+") as built:
        fcntl.flock(built, fcntl.LOCK_EX)  # build folders share it
        built.seek(0)
        if built.read() != recipe:
            built.truncate(0)
            build(folder)
            built.write(recipe)
    stamp.write_text(recipe)


if __name__ == "__main__":
    try:
        main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]))
    except Failure as failure:
        sys.exit(f"libraries.py: {failure}")
