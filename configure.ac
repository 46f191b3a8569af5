AC_INIT([a2mon], [0.2.0])
AC_CONFIG_SRCDIR([src/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([1.15 foreign subdir-objects serial-tests tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
: ${ARFLAGS=cr}
AC_SUBST([ARFLAGS])
AM_PROG_AR
AC_PROG_RANLIB
PKG_PROG_PKG_CONFIG

dnl A release carries the assembled firmware, so these are needed only when rom/ changes.
AM_MISSING_PROG([CA65], [ca65])
AM_MISSING_PROG([LD65], [ld65])

PKG_CHECK_MODULES([NCURSESW], [ncursesw])
PKG_CHECK_MODULES([READLINE], [readline])
PKG_CHECK_MODULES([ZLIB], [zlib])
PKG_CHECK_MODULES([PNG], [libpng])
PKG_CHECK_MODULES([SNDFILE], [sndfile])
PKG_CHECK_MODULES([JANSSON], [jansson >= 2.11])
PKG_CHECK_MODULES([CHECK], [check], [have_check=yes],
    [AC_MSG_WARN([Check was not found: 'make check' will leave out the unit tests])])
AM_CONDITIONAL([HAVE_CHECK], [test "x$have_check" = xyes])

dnl ncurses and readline each ask for an older _XOPEN_SOURCE than the one we set.
HEADER_FLAGS=`echo $NCURSESW_CFLAGS $READLINE_CFLAGS $ZLIB_CFLAGS $PNG_CFLAGS $SNDFILE_CFLAGS $JANSSON_CFLAGS $CHECK_CFLAGS | sed 's/-D_[[A-Z]]*_SOURCE[[=0-9]]*//g'`
AC_SUBST([HEADER_FLAGS])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
