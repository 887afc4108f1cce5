<#-- license-maven-plugin fills this in. It sees only Maven's dependencies, so the first two sections are kept by hand. -->
Third-party software in this archive
====================================

Each part stays under its own licence. Licence and notice files that came inside a library's jar are still in it.

PostgreSQL
----------

The embedded-postgres-binaries jars hold PostgreSQL (https://www.postgresql.org), as built by Zonky.

    Portions Copyright (c) PostgreSQL Global Development Group
    Portions Copyright (c) 1994, The Regents of the University of California

    Permission to use, copy, modify, and distribute this software and its
    documentation for any purpose, without fee, and without a written agreement
    is hereby granted, provided that the above copyright notice and this
    paragraph and the following two paragraphs appear in all copies.

    IN NO EVENT SHALL THE UNIVERSITY OF CALIFORNIA BE LIABLE TO ANY PARTY FOR
    DIRECT, INDIRECT, SPECIAL, INCIDENTAL, OR CONSEQUENTIAL DAMAGES, INCLUDING
    LOST PROFITS, ARISING OUT OF THE USE OF THIS SOFTWARE AND ITS
    DOCUMENTATION, EVEN IF THE UNIVERSITY OF CALIFORNIA HAS BEEN ADVISED OF THE
    POSSIBILITY OF SUCH DAMAGE.

    THE UNIVERSITY OF CALIFORNIA SPECIFICALLY DISCLAIMS ANY WARRANTIES,
    INCLUDING, BUT NOT LIMITED TO, THE IMPLIED WARRANTIES OF MERCHANTABILITY
    AND FITNESS FOR A PARTICULAR PURPOSE.  THE SOFTWARE PROVIDED HEREUNDER IS
    ON AN "AS IS" BASIS, AND THE UNIVERSITY OF CALIFORNIA HAS NO OBLIGATIONS TO
    PROVIDE MAINTENANCE, SUPPORT, UPDATES, ENHANCEMENTS, OR MODIFICATIONS.

Those jars also hold shared libraries that PostgreSQL uses, each under its own licence. The set differs by platform:

    OpenSSL (https://www.openssl.org): OpenSSL and SSLeay licences for 1.1, Apache-2.0 from 3.0
    ICU (https://icu.unicode.org): Unicode licence
    libxml2 and libxslt (https://gitlab.gnome.org/GNOME): MIT
    OSSP uuid (http://www.ossp.org/pkg/lib/uuid): MIT
    zlib (https://zlib.net): Zlib
    liblzma (https://tukaani.org/xz): public domain or 0BSD
    LZ4 (https://lz4.org), Zstandard (https://facebook.github.io/zstd), libedit and libuuid: BSD licences
    MIT Kerberos (https://web.mit.edu/kerberos): MIT
    GNU libiconv and libintl (source at https://www.gnu.org/software/libiconv and /gettext): LGPL-2.1-or-later

Fonts
-----

Noto Sans SC (https://fonts.google.com/noto) is under the SIL Open Font License 1.1, which is in THIRD-PARTY-OFL.txt.
The DejaVu fonts (https://dejavu-fonts.github.io) are under the Bitstream Vera and Arev licences, which are in the
jasperreports-fonts jar as net/sf/jasperreports/fonts/dejavu/LICENSE.

Java libraries
--------------
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
    ${entry.getValue()?join("; ")}
<#if library.url??>
    ${library.url}
</#if>
</#list>
