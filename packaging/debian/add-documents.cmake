# CPack runs this on the installed tree. It adds what Debian's policy wants beyond a plain installation.
set(share ${CPACK_TEMPORARY_DIRECTORY}/usr/share)
set(documents ${share}/doc/hopstep)

file(COPY ${CMAKE_CURRENT_LIST_DIR}/copyright DESTINATION ${documents})
set(ENV{LC_ALL} C)
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${documents}/changelog "hopstep (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Build of version ${CPACK_PACKAGE_VERSION}. The source's commits tell what changed.

 -- ${CPACK_DEBIAN_PACKAGE_MAINTAINER}  ${now}
")
execute_process(COMMAND gzip -9n ${documents}/changelog ${share}/man/man1/hopstep.1 COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND chmod -R u=rwX,go=rX ${documents} COMMAND_ERROR_IS_FATAL ANY)
