package io.quasigrid.platform.limits;

import io.netty.util.NetUtil;
import java.util.HexFormat;

/**
 * Maps a client address to the key by which its rate is limited. An IPv4 address is its own key. An IPv6 address is cut
 * to its first 64 bits, because one subscriber can use any address in such a network.
 */
final class ClientNetworks {
    private static final int IPV4_BYTES = 4;
    private static final int IPV6_PREFIX_BYTES = 8;

    private ClientNetworks() {}

    static String of(String address) {
        var parsed = NetUtil.createInetAddressFromIpAddressString(address);
        if (parsed == null) {
            return address;
        }
        byte[] bytes = parsed.getAddress();
        return HexFormat.of().formatHex(bytes, 0, bytes.length == IPV4_BYTES ? IPV4_BYTES : IPV6_PREFIX_BYTES);
    }
}
