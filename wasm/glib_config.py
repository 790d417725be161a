"""What GLib's own set-up would find out about WebAssembly. That takes minutes, and fails in GIO."""

import re

MACROS = """
    _GNU_SOURCE HAVE_ALLOCA_H HAVE_C99_SNPRINTF HAVE_C99_VSNPRINTF HAVE_CLOCK_GETTIME
    HAVE_CODESET HAVE_DIRENT_H HAVE_GMTIME_R HAVE_INTMAX_T HAVE_INTTYPES_H HAVE_LANGINFO_CODESET
    HAVE_LOCALE_H HAVE_LOCALTIME_R HAVE_LONG_LONG HAVE_MEMALIGN HAVE_MKOSTEMP HAVE_POLL
    HAVE_POSIX_MEMALIGN HAVE_PTHREAD_CONDATTR_SETCLOCK HAVE_SETENV HAVE_SNPRINTF HAVE_STDINT_H
    HAVE_STPCPY HAVE_STRCASECMP HAVE_STRERROR_R HAVE_STRINGS_H HAVE_STRNCASECMP HAVE_STRNLEN
    HAVE_SYS_RESOURCE_H HAVE_SYS_SELECT_H HAVE_SYS_TIME_H HAVE_SYS_WAIT_H HAVE_UNISTD_H
    HAVE_UNIX98_PRINTF HAVE_UNSETENV HAVE_VASPRINTF HAVE_VSNPRINTF HAVE_WCHAR_H HAVE_WCSLEN
    THREADS_POSIX USE_SYSTEM_PRINTF
    SIZEOF_CHAR=1 SIZEOF_SHORT=2 SIZEOF_INT=4 SIZEOF_LONG=4 SIZEOF_LONG_LONG=8 SIZEOF_SIZE_T=4
    SIZEOF_SSIZE_T=4 SIZEOF_VOID_P=4 SIZEOF_WCHAR_T=4
    ALIGNOF_GUINT32=4 ALIGNOF_GUINT64=8 ALIGNOF_UNSIGNED_LONG=4
    GETTEXT_PACKAGE="glib20" GLIB_LOCALE_DIR="/" GLIB_LOCALSTATEDIR="/" GLIB_RUNSTATEDIR="/"
    GLIB_BINARY_AGE=0 GLIB_INTERFACE_AGE=0
    GLIB_COMPILATION G_LOG_DOMAIN="GLib" __GCC_HAVE_SYNC_COMPARE_AND_SWAP_4
"""

SWITCHES = {"GLIB_HAVE_ALLOCA_H", "GLIB_USING_SYSTEM_PRINTF", "GLIB_STATIC_COMPILATION",
            "G_ATOMIC_LOCK_FREE"}

VALUES = {
    "gint16": "short", "gint16_modifier": '"h"', "gint16_format": '"hi"', "guint16_format": '"hu"',
    "gint32": "int", "gint32_modifier": '""', "gint32_format": '"i"', "guint32_format": '"u"',
    "gint64": "long long", "gint64_modifier": '"ll"',
    "gint64_format": '"lli"', "guint64_format": '"llu"',
    "gint64_constant": "(val##LL)", "guint64_constant": "(val##ULL)", "glib_extension": "",
    "glib_void_p": "4", "glib_long": "4", "glib_size_t": "4", "glib_ssize_t": "4",
    "gintbits": "32", "glongbits": "32", "gsizebits": "32",
    "glib_size_type_define": "long", "glib_msize_type": "LONG",
    "gsize_modifier": '"l"', "gsize_format": '"lu"',
    "gssize_modifier": '"l"', "gssize_format": '"li"',
    "glib_intptr_type_define": "long", "glib_gpi_cast": "(glong)", "glib_gpui_cast": "(gulong)",
    "gintptr_modifier": '"l"', "gintptr_format": '"li"', "guintptr_format": '"lu"',
    "g_byte_order": "G_LITTLE_ENDIAN", "g_bs_native": "LE", "g_bs_alien": "BE",
    "glib_os": "#define G_OS_UNIX", "glib_vacopy": "#define G_VA_COPY va_copy",
    "g_threads_impl_def": "POSIX", "g_module_suffix": "so",
    "g_pid_type": "int", "g_pid_format": '"i"', "g_pollfd_format": '"%d"',
    "g_pollin": "1", "g_pollpri": "2", "g_pollout": "4",
    "g_pollerr": "8", "g_pollhup": "16", "g_pollnval": "32",
    "g_af_unix": "1", "g_af_inet": "2", "g_af_inet6": "10",
    "g_msg_oob": "1", "g_msg_peek": "2", "g_msg_dontroute": "4",
    "g_dir_separator": "/", "g_searchpath_separator": ":",
}


def fill(template: str, version: str) -> str:
    """Makes glibconfig.h from GLib's template."""
    parts = zip(("MAJOR", "MINOR", "MICRO"), version.split("."))
    values = VALUES | {f"GLIB_{part}_VERSION": number for part, number in parts}
    text = re.sub(r"#mesondefine (\w+)",
                  lambda found: f"#define {found[1]} 1" if found[1] in SWITCHES else "", template)
    return re.sub(r"@(\w+)@", lambda found: values[found[1]], text)
